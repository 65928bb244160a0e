import { Plus } from "lucide-preact";
import { go, pageView } from "../state/navigation";
import { session } from "../state/session";
import { corridorId, corridors } from "../state/store";
import { ForPlanners } from "../ui/ForPlanners";
import { Link } from "../ui/Link";
import logo from "./logo.svg";

function Account() {
  const who = session.data.value;
  if (!who?.signedIn) return null;
  return (
    <p class="account">
      <span>{who.userName}</span>
      <a href="/sign-out">Sign out</a>
    </p>
  );
}

export function TopBar() {
  const all = corridors.data.value ?? [];
  const openId = all.find(({ id }) => id === corridorId.value)?.id ?? "";
  return (
    <header class="top-bar">
      <Link page="home" class="brand">
        <img src={logo} alt="" width={24} height={24} />
        <span>Waypost</span>
      </Link>
      {all.length > 0 && (
        <>
          <select
            aria-label="Corridor"
            value={openId}
            onChange={(event) => go(pageView("corridor", event.currentTarget.value))}
          >
            {openId === "" && <option value="">Open a corridor</option>}
            {all.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
          <ForPlanners>
            <Link page="new-corridor" class="button">
              <Plus /> <span>New corridor</span>
            </Link>
          </ForPlanners>
        </>
      )}
      <Account />
    </header>
  );
}
