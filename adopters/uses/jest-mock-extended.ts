import { mock, mockDeep } from 'jest-mock-extended';

interface Mailer {
  settings: { host: string; retry: { times: number; since: Date } };
  send(to: string): Promise<boolean>;
}

const mailer = mock<Mailer>({ settings: { retry: { times: 2 } } });
mailer.send.mockResolvedValue(true);
mailer satisfies Mailer;
mockDeep<Mailer>({ settings: { host: 'localhost' } }).send.calledWith('ada');
// @ts-expect-error a number
mock<Mailer>({ settings: { retry: { times: 'two' } } });
