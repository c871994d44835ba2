export const right = <app-toast type="error" message="No" onclose={({ detail }) => detail.toUpperCase()} />;
// @ts-expect-error No such type.
export const wrongType = <app-toast type="danger" />;
// @ts-expect-error Progress is a number.
export const wrongProgress = <app-loader progress="half" />;
