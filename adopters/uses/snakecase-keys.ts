import snakecaseKeys from 'snakecase-keys';

const sent = snakecaseKeys({ userId: 1, homeTown: { zipCode: '1011' }, lineItems: [{ unitPrice: 2 }] });
sent.home_town.zip_code satisfies string;
sent.line_items[0].unit_price satisfies number;
// @ts-expect-error renamed
void sent.userId;
