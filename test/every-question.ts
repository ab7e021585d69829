import * as any from './arbitraries.ts';

const BASE = {
  principal: '20000',
  total: '45000',
  interest: '3000',
  payment: '900',
  time: '6 years',
  price: '60000',
  budget: '900',
  balance: '5000',
  from: '2024-01-15',
};
const CHOICES = {
  method: ['flat', 'accelerated'],
  'interest-only': ['2 years', 'all'],
  reduce: ['term', 'payment'],
  compounding: ['daily', 'half-yearly', 'continuous'],
  every: ['weekly', 'yearly'],
  basis: ['act/360', 'act/act', '30/360'],
  deposit: ['250', '-400'],
  order: ['snowball'],
};
const NEEDS = {
  reduce: 'extra:50',
  'extra-from': 'extra:50',
  'extra-to': 'extra:50',
  lump: 'lump-at:7',
  raise: 'deposit:250',
};

/** Every way of asking each calculator, alone and with each value of each further option. */
export function questionsFor({ name, options }, values = {}): string[] {
  const pair = (key: string) =>
    `${key}:${values[key] ?? (name === 'inflation' ? undefined : BASE[key]) ?? options[key].example}`;
  return any.SHAPES[name].flatMap((shape: string) => {
    const keys = shape.split(' ');
    const further = Object.keys(options)
      .filter((key) => !keys.includes(key))
      .flatMap((key) =>
        (CHOICES[key]?.map((value) => `${key}:${value}`) ?? [pair(key)]).map(
          (text) => `${text} ${keys.includes('deposit') ? '' : (NEEDS[key] ?? '')}`,
        ),
      );
    return ['', ...further].map((more) => `${name} ${keys.map(pair).join(' ')} ${more}`.trim());
  });
}
