// Compiled, and never run. Each expected error is a mistake that must not get past the compiler.
import type { DefaultObject } from 'mudlark';
import { EvMenu, type MenuNode } from 'mudlark/evmenu';

declare const caller: DefaultObject;

class Ferry extends EvMenu<{ boat: DefaultObject; trips: number }> {
  start(): MenuNode<Ferry> {
    this.state.trips++;
    // @ts-expect-error the state has no such thing
    this.state.tirps = 1;
    return {
      options: [
        { goto: 'start' },
        { goto: 'bye' },
        { goto: ['pay', 2] },
        { goto: (input) => (input ? ['pay', 1] : 'bye') },
        { goto: () => this.msg('Stay here.') },
        // @ts-expect-error a node's name is misspelt
        { goto: 'by' },
        // @ts-expect-error and in a function
        { goto: () => 'strat' },
        // @ts-expect-error the node needs an argument
        { goto: 'pay' },
        // @ts-expect-error the argument is of the wrong type
        { goto: ['pay', 'two'] },
        // @ts-expect-error a method of EvMenu is not a node
        { goto: 'close' },
      ],
    };
  }

  pay(fare: number): MenuNode<Ferry> {
    // @ts-expect-error the default option is checked too
    return { text: String(fare), default: 'nowhere' };
  }

  bye(): MenuNode<Ferry> {
    return {};
  }
}

Ferry.open(caller, { boat: caller, trips: 0 });
// @ts-expect-error the state must be whole
Ferry.open(caller, { boat: caller });
// @ts-expect-error and must be given
Ferry.open(caller);
// @ts-expect-error this menu is for objects, not connections
Ferry.open(caller.connections[0], { boat: caller, trips: 0 });
