import { formatSeconds } from "../text/format";

interface Bar {
  label: string;
  value: number;
  text: string;
  tone?: "accent";
}

export function secondsBar(label: string, seconds: number, tone?: Bar["tone"]): Bar {
  return { label, value: seconds, text: formatSeconds(seconds), tone };
}

export function Bars({ label, bars }: { label: string; bars: Bar[] }) {
  const longest = Math.max(...bars.map(({ value }) => value)) || 1;
  return (
    <table class="bars" aria-label={label}>
      <tbody>
        {bars.map((bar) => (
          <tr key={bar.label} class={bar.tone && `bar-${bar.tone}`}>
            <th scope="row">{bar.label}</th>
            <td class="bar-track">
              <div style={{ width: `${(bar.value / longest) * 100}%` }} />
            </td>
            <td>{bar.text}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
