export const run = (code: string) => eval(`run(${code})`);
