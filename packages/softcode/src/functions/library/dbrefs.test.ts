import { DefaultObject } from 'mudlark';
import { softcodeGame } from '../../../../../test/support/softcode.js';
import { evaluate } from '../../evaluator/evaluate.js';
import { toValue } from '../../evaluator/values.js';
import { writeAttribute } from '../../world/attribute-writing.js';
import { setFlag } from '../../world/flags.js';
import { setParent } from '../../world/parents.js';
import { startFrame } from '../../world/user-code.js';

/** What `code` gives Ann. In it and in the answer, `#lamp` and the like stand for dbrefs. */
async function askAsAnn(code: string): Promise<string> {
  const game = await softcodeGame();
  const ann = game.player('Ann', { capabilities: { width: 120 } }).character;
  const bob = game.player('Bob', { capabilities: { width: 50 } }).character;
  const absent = game.player('Cy');
  const cy = absent.character;
  await absent.disconnect();

  return ann.game.atomic(() => {
    const make = (key: string, owner: DefaultObject): DefaultObject =>
      ann.game.objects.create(DefaultObject, { key, owner, location: ann.location });
    const [lamp, shade, gem] = [make('lamp', ann), make('shade', ann), make('gem', bob)];
    setFlag(shade, 'DARK', true);
    setParent(ann, lamp, shade);
    gem.locks.add('view:false()');
    writeAttribute(cy, cy, 'CLIENTWIDTH', toValue(33));
    writeAttribute(lamp, lamp, 'CLIENTWIDTH', toValue(44));

    const objects: Record<string, DefaultObject> = { ann, bob, cy, lamp, shade, gem };
    const real = code.replace(/#([a-z]+)/g, (_, name: string) => objects[name].dbref);
    const names = new Map(Object.entries(objects).map(([name, { dbref }]) => [dbref, `#${name}`]));
    return evaluate(real, startFrame(ann)).plain.replace(/#\d+/g, (ref) => names.get(ref) ?? ref);
  });
}

test.each([
  ['remdark(#lamp #shade #bob)', '#lamp #bob'],
  ['connplyrs(#ann #cy #lamp #bob)', '#ann #bob'],
  ['connplyrs2(#cy #ann)', '#ann'],
  ['splitcon(#lamp #ann #shade #bob)', '#ann #bob|#lamp #shade'],
  ['[splitcon(#lamp #ann,P,T)]%qt/%qp', '#lamp/#ann'],
  ['grabtype(#lamp #ann,pl*)', '#ann'],
  ['grabtype(#lamp #99999,GARBAGE)', '#99999'],
  ['grabowner(#lamp #bob #shade,#ann)', '#lamp #shade'],
  ['grabparent(#lamp #shade,#shade)', '#lamp'],
  ['grabname(#lamp #shade,L*)', '#lamp'],
  ['grabflag(#lamp #shade,dark)', '#shade'],
  ['grabflag(#lamp #shade #99999,dark,1)', '#lamp'],
  ['isdbreflist2(#lamp #ann)', '1'],
  ['isdbreflist2(#lamp #99999)', '0'],
  ['width(me)', '120'],
  ['width(#lamp)', '44'],
  ['strlen(cust_bdr_tb(,-1))', '120'],
])('%s gives %s', async (code, want) => {
  expect(await askAsAnn(code)).toBe(want);
});

test.each([
  ['the name of a hidden object', 'grabname(#gem,*)', ''],
  ["another player's screen", 'width(#bob)', '80'],
  ["another player's private attribute", 'width(#cy)', '80'],
])('the library does not reveal %s', async (_, code, want) => {
  expect(await askAsAnn(code)).toBe(want);
});
