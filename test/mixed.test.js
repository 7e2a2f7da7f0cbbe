import { test } from 'node:test';
import { compilers } from '../scripts/support/compilers.js';
import { compile } from '../scripts/support/project.js';
import { assertCompiles } from './support/assertions.js';

const mix = `
  /**
   * @template {import('type-lattice').AbstractConstructor<object>[]} Classes
   * @param {Classes} classes
   * @returns {import('type-lattice').Mixed<Classes>}
   */
  export function mix(...classes) {
    return /** @type {never} */ (classes[0]);
  }
`;

const item = `
  import { mix } from './mix.js';

  export class Named {
    static anonymous = 'nobody';
    /** @param {string} name */
    constructor(name) { this.name = name; }
    greet() { return this.name; }
  }
  export class Counted {
    static total = 0;
    count = 0;
  }
  export class Numbered {
    name = 0;
  }

  export const Base = mix(Named, Counted);
  export class Item extends mix(Named, Counted) {
    /** @override */
    greet() { return super.greet().repeat(this.count); }
  }

  /** @type {[string, number, string, number]} */
  export const members = [new Item('bolt').name, new Item('bolt').count, Item.anonymous, Item.total];
  // @ts-expect-error the first class takes a string
  new Item(1);
  // @ts-expect-error no class has this member
  new Item('bolt').size.toFixed();
  // @ts-expect-error the static member is a number
  Item.total.trim();
  // @ts-expect-error the classes disagree about name
  class Confused extends mix(Named, Numbered) {}
`;

for (const compiler of compilers) {
  test(`checked JavaScript extends a Mixed class, and gets declarations for it, on ${compiler}`, async () => {
    const options = { allowJs: true, checkJs: true, declaration: true, noEmit: false, outDir: 'out' };
    assertCompiles(await compile({ compiler, options, files: { 'mix.js': mix, 'item.js': item } }));
  });
}
