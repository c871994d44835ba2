/** @jsxImportSource react */
export const right = (
  <acme-user-card className="wide" visits={2} ongreet={({ detail }) => detail.toUpperCase()} />
);
// @ts-expect-error: visits is a number.
export const wrong = <acme-user-card visits="two" />;
