import { think } from '../../../../../test/support/softcode.js';

test.each([
["add(1a,2)","2"],
["add(1e3,1)","1001"],
["mul(1e10,1e10)","1E20"],
["mul(1e15,1000)","1000000000000000000"],
["power(2,64)","1.8446744073709552E19"],
["fdiv(1,1e7)","1E-7"],
["fdiv(1,3e5)","0.0000033333333333333333"],
["fdiv(0,0)","Ind"],
["fdiv(-1,0)","-Inf"],
["sqrt(-1)","Ind"],
["div(1,0)","#-1 DIVIDE BY ZERO"],
["mod(1,0)","0"],
["div(7.9,2)","3"],
["inc(3a)","4"],
["round(2,2)","2.00"],
["round(1250,-2)","1200"],
["round(3.5,0)","4"],
["round(2.675,2)","2.68"],
["round(-0.2,0)","0"],
["ceil(-0.5)","0"],
["add(0.1,0.7)","0.8"],
["add(1.1,2.2)","3.3"],
["sub(0.3,0.1)","0.2"],
["sub(1.1,1)","0.1000000000000001"],
["sub(10,9.9)","0.09999999999999964"],
["sub(100,99.99)","0.010000000000005116"],
["mul(0.07,100)","7"],
["mul(4.35,100)","435"],
["mul(1.1,1.1,1.1)","1.3310000000000004"],
["mul(fdiv(2,3),1)","0.6666666666666666"],
["mul(pi(),2)","6.283185307179586"],
["log(100)","2"],
["log(8,2)","3"],
["log(0)","-Inf"],
["isnum(1.)","1"],
["or(0.5)","0"],
["land()","1"],
["and()","1"],
["band(a,1)","#-1 ARGUMENTS MUST BE INTEGERS"],
["shl(1,-1)","#-1 SECOND ARGUMENT MUST BE A POSITIVE NUMBER"],
["shl(1,63)","-9223372036854775808"],
["iadd(9007199254740993,1)","9007199254740994"],
["baseconv(zz,36,10)","1295"],
["baseconv(g,16,2)","#-1 NUMBER IS NOT VALID FOR INPUT RADIX"],
["baseconv(1,1,2)","#-1 INPUT RADIX MUST BE A NUMBER BETWEEN 2 and 64"],
["baseconv(4030,10,64)","--"],
["baseconv(-10,10,2)","-1010"],
["pack(4030)","@@"],
["pack(x)","#-1 ARGUMENTS MUST BE NUMBERS"],
["unpack(zz)","3965"],
["vadd(1 2,1)","2 3"],
["vadd(1 2,1 2 3)","#-1 VECTORS MUST BE SAME DIMENSIONS"],
["vadd(1|2,1|2,|,-)","2-4"],
["rand(a)","#-1 ARGUMENT MUST BE INTEGER"],
["rand(5,1)","#-1 OUT OF RANGE"],
["die(3,1,1)","1 1 1"],
["die(-1,1)","#-1 OUT OF RANGE"],
["lrand(1,1,2,|)","1|1"],
["roman(4000)","#-1 OUT OF RANGE"],
["roman(3999)","MMMCMXCIX"],
["spellnum(-1.25)","negative one and twenty-five hundredths"],
["spellnum(1234567)","one million two hundred thirty-four thousand five hundred sixty-seven"],
["spellnum(x)","#-1 ARGUMENT MUST BE A NUMBER"]
])('as in TinyMUX: %s', async (code, want) => {
expect(await think(code)).toBe(want);
});

test.each([
["gt(9007199254740993,9007199254740992)","1"],
["shl(1,99999999999)","0"],
["spellnum(0.5)","five tenths"],
["spellnum(1.0)","one"],
["setunion(lrand(1,3,500),)","1 2 3"]
])('exact and bounded: %s', async (code, want) => {
expect(await think(code)).toBe(want);
});

test.each(["lrand(1,6,999999999)","die(999999999,6)"])('%s ends at a limit', async (code) => {
await expect(think(code)).rejects.toThrow(/LIMIT EXCEEDED/);
});
