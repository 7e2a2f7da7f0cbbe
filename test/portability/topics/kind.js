export const plain = [
  "Kind<Compose<'Array', 'Set'>, Row>",
  "Apply<Flip<'Map'>, [1, 2]>",
  "Kind<PartialApply<'Map', [1]>, 2>",
  'Kind<Constant<1>, 2>',
  "Pipe<Row, ['Array', 'Promise']>",
  "MapValues<Row, 'Set'>",
  "DeepMapValues<Row, 'Set'>",
  "MapTuple<[1, 2], 'Set'>",
  "MapUnion<1 | 2, 'Set'>",
  "FilterTuple<[1, 'a'], IsText>",
  'ReduceTuple<[1, 2], Sum, 0>',
  'KindOf<Set<Row>>',
  'KindArgs<Map<1, Row>>',
  "VarianceOf<'Promise'>",
  "KindRegistry<1, 2, 3, 4>['Map']",
];

export const named = [
  'TypeConstructor',
  "Returning<'PromiseLike'>",
  'TypeLambda<[1]>',
  'Covariant<1>',
  'Contravariant<1>',
  'Invariant<1>',
  "Functor<'Array'>",
  "ContravariantFunctor<'Array'>",
  "Applicative<'Array'>",
  "Monad<'Array'>",
  "Foldable<'Array'>",
  "Traversable<'Array'>",
  "Bifunctor<'Map'>",
];

export const generic = ['KindOf<X>', 'KindArgs<X>', "Monad<F>['of']"];
