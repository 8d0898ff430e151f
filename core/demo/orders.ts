// The demo's orders are made up, so nothing is learned from them. They keep their ids in copies and on later days.

export const demoOrderId = (number: number): string => `order-${number}`;

export const isDemoOrder = ({ id }: { id: string }): boolean => /^order-\d+$/.test(id);
