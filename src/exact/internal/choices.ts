import type { Among, NotAmong } from '../../internal/union/among.js';
import type { IsAmong } from '../../internal/union/is-same-type.js';
import type { Read, SortOf } from './comparison.js';

/** The extra keys under `Start` that no way of choosing avoids. `All` is every node that it leads to. */
export type UnavoidableKeys<Start, All> = KeysThrough<NotAmong<Start, Holding<All>>, Holding<All>, never>;

/** The nodes that hold. All are taken to hold until they are shown not to, so a cycle with no extra key does. */
type Holding<Nodes, Kept = StillHolding<Nodes, Nodes>> = IsAmong<Nodes, Kept> extends true ? Nodes : Holding<Kept>;

type StillHolding<Node, Others> = Node extends { sort: 'pair' | 'choice' }
  ? true extends HoldsIfTheseDo<SortOf<Node>, Read<Node, 'parts'>, Others>
    ? Node
    : never
  : never;

type HoldsIfTheseDo<Sort, Parts, Others> = Sort extends 'choice'
  ? SortOf<Among<Parts, Others>> extends never
    ? false
    : true
  : IsAmong<Parts, Others>;

/** The extra keys that `Failing` leads to, by way of nodes that are not `Passed`. */
type KeysThrough<Failing, Passed, Found> =
  SortOf<Failing> extends never
    ? Found
    : KeysThrough<NotAmong<Read<Failing, 'parts'>, Passed | Failing>, Passed | Failing, Found | Read<Failing, 'extra'>>;
