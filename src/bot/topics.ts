export interface Topic {
  name: string;
  title: string;
  /** Other ways to ask for it. */
  aliases: string;
  text: readonly string[];
  /** Answered afresh each time it is shown. */
  example?: string;
}

export const TOPICS: readonly Topic[] = [
  {
    name: 'interest-rate',
    title: 'Interest rate',
    aliases: 'interest, rate, rates, interest rates',
    text: [
      'Interest is the price of using money for a while. The rate states that price as a share of the amount, almost always for one year, so that deals of any size and length can be compared.',
      'To find a rate, divide the interest by the amount, and then by the time in years.',
    ],
    example: 'rate principal:5000 interest:150 time:6 months',
  },
  {
    name: 'principal',
    title: 'Principal',
    aliases: 'capital',
    text: [
      'The principal is the amount that is saved or borrowed, before any interest.',
      'In a loan, each payment first covers the interest for that period, and only the rest reduces the principal. That is why a balance falls slowly at first and quickly at the end.',
    ],
    example: 'loan principal:10000 rate:8% time:5 years',
  },
  {
    name: 'simple-and-compound',
    title: 'Simple and compound interest',
    aliases:
      'simple, compound, simple interest, compound interest, simple and compound interest, simple vs compound, simple vs compound interest',
    text: [
      'Simple interest is paid on the principal alone, so the balance climbs in a straight line.',
      'Compound interest is added to the balance and then earns interest itself, so the line bends upward. The gap is small for a year or two and large over decades.',
    ],
    example: 'compare simple principal:1000 rate:7% time:30 years vs compound',
  },
  {
    name: 'nominal-and-effective',
    title: 'Nominal and effective rates',
    aliases: 'nominal, effective, nominal rate, effective rate, effective annual rate, ear, nominal vs effective',
    text: [
      'A nominal rate is the rate for one period, multiplied up to a year: 1% a month is quoted as 12%. It ignores the interest that is earned on interest along the way.',
      'The effective annual rate counts that too. It is what the money really grows by in a year, and so the fair way to compare offers.',
    ],
    example: 'convert rate:12% compounding:monthly',
  },
  {
    name: 'apr-and-apy',
    title: 'APR and APY',
    aliases: 'apr, apy, aer, aprc, apr vs apy, apy vs apr, apy and apr',
    text: [
      'APR describes borrowing, and includes required fees. In the US it is a nominal rate; in the UK and the EU it is compounded, so the same loan shows a higher figure there.',
      'APY (AER in the UK) describes saving. It is an effective rate: compounding is in it, and fees are not.',
    ],
    example: 'apr principal:10000 fees:300 rate:9% time:3 years',
  },
  {
    name: 'compounding-frequency',
    title: 'Compounding frequency',
    aliases: 'compounding, frequency, continuous compounding',
    text: [
      'The more often interest is added to the balance, the sooner it starts to earn, and the more the same nominal rate pays.',
      'The gain shrinks with each step. Going from yearly to monthly matters a little, from monthly to daily hardly at all, and continuous compounding is the ceiling.',
    ],
    example: 'compare compound principal:10000 rate:6% time:10 years compounding:yearly vs compounding:monthly',
  },
  {
    name: 'time-and-day-counts',
    title: 'Time and day counts',
    aliases: 'time, day count, day counts, basis',
    text: [
      'A yearly rate needs the time in years, and contracts differ on how days become years. `act/365` and `act/360` divide the real days by 365 or 360; `act/act` divides by the real length of each year; `30/360` and `30e/360` treat every month as 30 days.',
      'The first day counts and the last does not. Dividing by 360 charges about 1.4% more interest than dividing by 365.',
    ],
    example: 'compare simple principal:100000 rate:5% from:2024-01-01 to:2024-07-01 basis:act/365 vs basis:act/360',
  },
  {
    name: 'negative-rates',
    title: 'Negative rates',
    aliases: 'negative, negative rate, negative interest, negative interest rates',
    text: [
      'At a negative rate the saver pays for having the money kept, and a borrower repays less than was lent.',
      'Central banks have used such rates to push banks to lend rather than hold cash. The formulas stay the same; the balance just shrinks.',
    ],
    example: 'compound principal:10000 rate:-0.5% time:5 years',
  },
  {
    name: 'fees',
    title: 'Fees',
    aliases: 'fee',
    text: [
      'An up-front fee means that you receive less than you pay interest on, so the loan costs more than its rate says. APR folds the fee back into the rate.',
      'The shorter the loan, the more a fee weighs. A lower rate with a fee can be the worse offer.',
    ],
    example: 'compare apr principal:10000 rate:6% fees:500 time:2 years vs rate:8% fees:0',
  },
  {
    name: 'variable-rates',
    title: 'Variable rates',
    aliases: 'variable, variable rate, fixed and variable, fixed vs variable, floating rate',
    text: [
      'A fixed rate stays put. A variable one follows a benchmark, plus a margin, and when it moves the payment is worked out again on what is still owed.',
      'Variable rates often start lower because the borrower carries the risk. Use `then` to see what a rise would cost.',
    ],
    example: 'loan principal:200000 rate:4% time:25 years then:6% after 2 years',
  },
  {
    name: 'inflation',
    title: 'Inflation',
    aliases: 'real rate, cpi, buying power',
    text: [
      'Inflation is a general rise in prices, so the same money buys less each year. It compounds just as interest does.',
      'What a saver really gains is roughly the interest rate less inflation. If that is below zero, the balance grows while its buying power falls.',
    ],
    example: 'inflation amount:1000 rate:3% time:20 years',
  },
  {
    name: 'rule-of-72',
    title: 'The rule of 72',
    aliases: '72, rule 72, doubling',
    text: [
      'Divide 72 by the yearly rate in percent, and you have about the years that money takes to double: 9 years at 8%.',
      'The rule is closest near 8%, and drifts at very low or very high rates. The exact time is ln 2 divided by ln(1 + r).',
    ],
    example: 'compound principal:1000 total:2000 rate:8%',
  },
  {
    name: 'what-moves-rates',
    title: 'What moves rates',
    aliases:
      'moves rates, what moves interest rates, factors, central banks, central bank, credit risk, collateral, competition, economy',
    text: [
      'Central banks set the short-term rate at which banks borrow, and other rates build on it.',
      'Inflation: lenders ask for more when they expect to be repaid in money that buys less.',
      'The economy: demand for credit rises in good times and falls in bad ones.',
      'Credit risk: a borrower who is less sure to repay pays more.',
      'Term: a longer loan ties money up through more uncertainty, and usually costs more.',
      'Collateral: security that the lender can sell, such as a house, lowers the rate.',
      'Competition: lenders and banks that must win customers keep their margins thin.',
    ],
  },
  {
    name: 'amortization',
    title: 'Amortization',
    aliases: 'amortisation, amortization schedule, amortisation schedule, emi',
    text: [
      'An amortized loan is repaid in equal payments. Each one first covers the interest on what is still owed, and the rest reduces the debt.',
      'Early payments are therefore mostly interest, and late ones mostly principal. Schedule shows the split year by year.',
    ],
    example: 'loan principal:200000 rate:6% time:30 years after:5 years',
  },
  {
    name: 'pmi',
    title: 'Private mortgage insurance',
    aliases: 'mortgage insurance',
    text: [
      'US lenders usually ask for PMI when the down payment is under 20%. You pay for it, and it protects the lender.',
      'It is quoted as a share of the loan for each year, and ends by law when the scheduled balance reaches 78% of the price.',
    ],
    example: 'mortgage price:400000 down:10% rate:6% pmi:0.5%',
  },
  {
    name: 'balloons-and-interest-only',
    title: 'Balloons and interest-only loans',
    aliases: 'balloon, balloons, balloon payment, interest only, residual',
    text: [
      'A balloon is a part of the debt that is left for the last day. In an interest-only period, none of the debt is repaid at all.',
      'Both lower the payment now and raise the total interest, because more is owed for longer.',
    ],
    example: 'loan principal:200000 rate:6% time:30 years interest-only:10 years',
  },
  {
    name: 'flat-rates',
    title: 'Flat rates',
    aliases: 'flat, flat rate, reducing balance, flat vs reducing',
    text: [
      'A flat rate is charged on the whole loan for the whole term, even on what you have already repaid. An ordinary rate is charged only on what is still owed.',
      'So a flat rate costs nearly as much as an ordinary one of twice its size.',
    ],
    example: 'loan principal:10000 rate:6% time:3 years method:flat',
  },
  {
    name: 'overpaying',
    title: 'Overpaying',
    aliases: 'overpayment, overpayments, extra payments, prepayment',
    text: [
      'Whatever you pay above the usual payment comes straight off the debt, and is never charged interest again. The earlier it is paid, the more it saves.',
      'It can shorten the term, which saves the most, or lower the payment. Some lenders charge for it.',
    ],
    example: 'loan principal:200000 rate:6% time:30 years extra:200',
  },
  {
    name: 'minimum-payments',
    title: 'Minimum payments',
    aliases: 'minimum, minimum payment',
    text: [
      "A card's minimum is a small share of the balance, so it shrinks as the balance does and barely outruns the interest.",
      "Keeping the payment fixed, even at today's minimum, clears the debt years sooner.",
    ],
    example: 'card balance:3000 rate:20% minimum:1% + interest',
  },
  {
    name: 'refinancing',
    title: 'Refinancing',
    aliases: 'refi, remortgage, remortgaging, break even',
    text: [
      'Refinancing repays one loan with another. It breaks even when the lower payments have covered the fees.',
      'A lower payment is not always a saving: a longer term can cost more in all.',
    ],
    example: 'refinance balance:250000 rate:6.8% time:25 years new-rate:5.8% fees:5000',
  },
  {
    name: 'avalanche-and-snowball',
    title: 'Avalanche and snowball',
    aliases: 'avalanche, snowball, debt snowball, debt avalanche, avalanche vs snowball, snowball vs avalanche',
    text: [
      'Both pay every minimum, and put the rest on one debt at a time. Avalanche takes the highest rate first, which costs the least interest.',
      'Snowball takes the smallest balance first, which clears a debt soonest.',
    ],
    example: 'debts list:card 8000 at 24% min 160; store 1500 at 9% min 40 budget:500',
  },
  {
    name: 'irr-and-npv',
    title: 'IRR and NPV',
    aliases: 'irr, npv, xirr, payback, internal rate of return, net present value',
    text: [
      'The net present value is what all the cash flows are worth today, at a rate that you choose. Above zero, the project beats that rate.',
      'The internal rate of return is the rate at which the NPV is zero. Flows that change sign more than once can have several, or none.',
    ],
    example: 'cashflow flows:-1000; 400; 400; 400 rate:5%',
  },
  {
    name: 'present-value',
    title: 'Present value',
    aliases: 'future value, present worth, discounting, time value of money',
    text: [
      'Money due later is worth less than money now, because money now can earn interest meanwhile.',
      'The present value is the amount that would grow to the later sum by then.',
    ],
    example: 'compound total:10000 rate:5% time:10 years',
  },
  {
    name: 'roi-and-cagr',
    title: 'ROI and CAGR',
    aliases: 'roi, cagr, return, return on investment',
    text: [
      'ROI is the gain as a share of what was put in, however long it took.',
      'CAGR is the steady yearly rate that gives the same result, and so the fair way to compare investments of different lengths.',
    ],
    example: 'roi start:10000 end:15000 time:5 years',
  },
  {
    name: 'affordability',
    title: 'Affordability',
    aliases: 'dti, debt to income, 28/36 rule, piti, escrow',
    text: [
      "US lenders' rule of thumb keeps housing within 28% of income before tax, and all debt payments within 36%.",
      'Housing means principal, interest, property tax and insurance. Lenders often collect the last two with each payment, and hold them in escrow.',
    ],
    example: 'afford income:90000 down:30000 rate:6.5%',
  },
];
