import type { LucideIcon } from "lucide-preact";

interface Props {
  icon: LucideIcon;
  label: string;
  onClick(): void;
  pressed?: boolean;
  primary?: boolean;
}

export function IconButton({ icon: Icon, label, onClick, pressed, primary }: Props) {
  return (
    <button
      type="button"
      class={primary ? "icon-button primary" : "icon-button"}
      aria-label={label}
      aria-pressed={pressed}
      title={label}
      onClick={onClick}
    >
      <Icon />
    </button>
  );
}
