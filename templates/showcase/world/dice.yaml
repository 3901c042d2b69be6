# A dice roller in softcode. "@decompile knucklebones" shows the commands that would set it in the game.
things:
  knucklebones:
    name: set of knucklebones
    aliases: [knucklebones, bones, dice]
    location: foreshore
    desc: Yellow with age, and chained to a mooring ring. Try |w+cast 2d6+1|n.
    locks: get:false()
    attributes:
      CMD.CAST:softcode: >-
        $+cast *:@assert regmatchi(%0,v(pattern),-1 0 1 2)=@pemit %#=Cast what? Try +cast 2d6+1.;
        think setq(faces,lrand(1,%q1,max(1,%q0)));
        @emit %n casts %0: [u(fn.faces,%q<faces>)], for [ansi(hw,ladd(%q<faces> %q2))].
      PATTERN:softcode: '^([1-9]?)d([1-9][0-9]?)([+-][0-9]{1,3})?$'
      FN.FACES:softcode: itemize(iter(%0,ansi(y,##)))
