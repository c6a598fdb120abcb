// Round numbers for a logarithmic axis. The chart library knows only powers of one base, of which a
// short axis has too few.

function logTicks(min, max, most) {
  const inside = (value) => value >= min * (1 - 1e-9) && value <= max * (1 + 1e-9);
  const first = Math.floor(Math.log10(min));
  const powers = Array.from({ length: Math.ceil(Math.log10(max)) - first + 1 }, (_, i) => first + i);
  const times = (digits, some = powers) => some.flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`))).filter(inside);
  if (max / min < 5) {
    const rough = (max - min) / Math.min(most, 5);
    const decade = 10 ** Math.floor(Math.log10(rough));
    const step = [1, 2, 5, 10].find((digit) => digit * decade >= rough) * decade;
    return Array.from({ length: 12 }, (_, i) => Number(((Math.floor(min / step) + i) * step).toPrecision(12))).filter(inside);
  }
  const stride = [1, 2, 3, 5, 10, 20, 50, 100].find((every) => times([1]).length / every <= most);
  const decades = times([1], powers.filter((power) => power % stride === 0));
  return [times([1, 2, 5]), times([1, 3])].find((ticks) => ticks.length <= most && max / min < 1000) ?? decades;
}
