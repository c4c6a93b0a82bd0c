// Examples from a course in numerical analysis: each topic's titles, with their lines.

const SPRING = "load,length\n0,10.1\n1,12.4\n2,14.2\n3,16.9\n4,19.8\n5,23.5\n6,27.4\n";

export const EXAMPLES: Record<string, Record<string, string[]>> = {
  "Roots of polynomials": {
    "A cubic, to 30 digits": ["roots x^3 - 2x - 5 --digits 30"],
    "Wilkinson's polynomial": [
      "w = (x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7)(x-8)(x-9)(x-10)(x-11)(x-12)(x-13)(x-14)(x-15)(x-16)(x-17)(x-18)(x-19)(x-20)",
      "# One coefficient changes by 2^-23, and ten roots leave the real axis.",
      "plot w - x^19/2^23 --roots --title 'Wilkinson’s polynomial, perturbed'",
    ],
    "Measured coefficients": ["roots x^2 - 3.00x + 2.10"],
    "Factors and long division": ["factor x^6 - 1", "divide 6x^3 + 5x^2 - 7, 3x^2 - 2x - 1 --steps"],
  },
  "Rounding errors": {
    "What 0.1 is stored as": ["0.1 --format binary32 --as bits"],
    Cancellation: ["sqrt(10001.:8) - 100 --trace"],
    "An unstable recurrence": ["table 'a(n) = 1 - n*a(n-1)' --for n=1..9 --start exp(-1) --round 6"],
    "The best step for a derivative": [
      "table '(exp(10^-k) - 1)/10^-k' --for k=1..15 --float --true 1 --plot steps.svg",
    ],
  },
  "Solving equations": {
    "Newton's method": ["solve x^3 - 2x - 5 --method newton --start 2 --digits 30"],
    "A race of three methods": ["plot cos(x) - x --method bisection secant newton --start 0 1"],
  },
  "Fitting and approximation": {
    "Least squares": [
      `# file ${JSON.stringify(["spring.csv", SPRING])}`,
      "fit spring.csv --degree 2 --digits 6",
      "plot --fit spring.csv --degree 2",
    ],
    "Runge's phenomenon": [
      "p = approx 1/(1 + 25x^2) --method interpolate --nodes even --degree 10 --from -1 --to 1 --digits 8",
      "plot 1/(1 + 25x^2), p --from -1 --to 1 --title 'Interpolation at 11 even nodes'",
    ],
    "The best cubic for exp": [
      "approx exp(x) --method minimax --degree 3 --from -1 --to 1 --digits 8 --plot error.svg",
    ],
  },
  Integration: {
    "A proved integral": ["integrate exp(-x^2) --from 0 --to 1 --digits 40"],
    "Romberg's table": ["integrate sin(x) --from 0 --to pi --rule romberg:4 --digits 10 --steps"],
    "Gauss's nodes and weights": ["integrate --rule gauss:5"],
  },
};
