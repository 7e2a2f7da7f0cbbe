import camelcaseKeys from 'camelcase-keys';

const row = { user_id: 1, 'home-town': { zip_code: '1011', line_2: 'b' }, api_URL: 'a' };
const shallow = camelcaseKeys(row);
shallow.homeTown.zip_code satisfies string;
// @ts-expect-error renamed
void shallow.user_id;
camelcaseKeys(row, { deep: true }).homeTown.line2 satisfies string;
camelcaseKeys([row], { pascalCase: true })[0].UserId satisfies number;
camelcaseKeys(row, { preserveConsecutiveUppercase: true }).apiURL satisfies string;
