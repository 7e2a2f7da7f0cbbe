import decamelizeKeys from 'decamelize-keys';

const user = { userId: 1, homeTown: { zipCode: '1011' } };
decamelizeKeys(user).user_id satisfies number;
// @ts-expect-error renamed
void decamelizeKeys(user).userId;
decamelizeKeys(user, { separator: '-', deep: true })['home-town']['zip-code'] satisfies string;
decamelizeKeys(user, { deep: true, stopPaths: ['homeTown'] as const }).home_town.zipCode satisfies string;
