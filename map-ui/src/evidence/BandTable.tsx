import type { Evidence } from "../api/types";
import { unit } from "../state/store";
import { formatNumber, formatShare, formatSigned, kmPerUnit, speedUnit } from "../text/format";
import { TableHead } from "../ui/TableHead";
import { describeLimits, nameBand } from "./words";

export function BandTable({ bands }: Pick<Evidence, "bands">) {
  const perUnit = kmPerUnit(unit.value);
  return (
    <>
      <table aria-label="Speed error by band">
        <TableHead headings={[`Speed, ${speedUnit(unit.value)}`, "Share", "Error", "Bias", "Limits"]} />
        <tbody>
          {bands.map((band) => (
            <tr key={band.fromMph}>
              <th scope="row">{nameBand(band, unit.value)}</th>
              {band.errorKmh === null || band.biasKmh === null ? (
                <td colSpan={4} class="muted">
                  did not occur
                </td>
              ) : (
                <>
                  <td>{formatShare(band.share)}</td>
                  <td>{formatNumber(band.errorKmh / perUnit, 1)}</td>
                  <td>{formatSigned(band.biasKmh / perUnit, 1)}</td>
                  <td>{band.withinLimits ? "met" : <span class="tag tag-warning">missed</span>}</td>
                </>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">{describeLimits(unit.value)}</p>
    </>
  );
}
