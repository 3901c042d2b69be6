import { definePlugin, type LockFunc } from 'mudlark';
import { Lamp } from '../typeclasses/lamp.js';

const lampIsLit: LockFunc = ({ game }) => game.objects.all(Lamp).some((lamp) => lamp.db.lit);

export default definePlugin({ name: 'lamplight', lockFuncs: { lamp_is_lit: lampIsLit } });
