import { test } from 'node:test';
import { compile } from '../scripts/support/project.js';
import { assertCompiles, identical } from './support/assertions.js';

const prelude = `
  import type { DeepCamelCasedProperties, DeepKebabCasedProperties, DeepSnakeCasedProperties } from 'type-lattice';
  ${identical}
  declare function some<T>(): T;`;

const suites = [
  {
    name: 'every schema of @octokit/openapi-types',
    packages: ['@octokit/openapi-types'],
    // Comparing two copies makes the compiler work out every property at every depth.
    source: `
      import type { components } from '@octokit/openapi-types';
      type Camel = DeepCamelCasedProperties<components['schemas']>;
      some<Camel>() satisfies DeepCamelCasedProperties<components['schemas'], { splitOnNumbers: true }>;
      true satisfies Identical<Camel['pullRequest']['head']['repo']['owner']['avatarUrl'], string>;
      true satisfies Identical<DeepSnakeCasedProperties<Camel['simpleUser']>, components['schemas']['simple-user']>;`,
  },
  {
    name: "csstype's Properties and the DOM's events",
    packages: ['csstype'],
    options: { lib: ['es2022', 'dom', 'dom.iterable'] },
    source: `
      import type { StandardProperties, StandardPropertiesHyphen } from 'csstype';
      true satisfies Identical<keyof DeepKebabCasedProperties<StandardProperties>, keyof StandardPropertiesHyphen>;
      type Events = DeepSnakeCasedProperties<HTMLElementEventMap>;
      some<Events>() satisfies DeepSnakeCasedProperties<HTMLElementEventMap, { splitOnNumbers: false }>;
      true satisfies Identical<NonNullable<Events['click']['view']>['document'], Document>;
      true satisfies Identical<Events['click']['client_x'], number>;`,
  },
];

for (const { name, source, ...project } of suites) {
  test(`the deep cased properties hold on ${name}`, async () => {
    assertCompiles(await compile({ ...project, compiler: '7.1', files: { 'main.ts': prelude + source } }));
  });
}
