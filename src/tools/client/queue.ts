/** First in, first out, in constant time. `Array.shift` moves every element of a long array. */
export class Queue<Item> {
  private incoming: Item[] = [];
  /** In reverse order. */
  private outgoing: Item[] = [];

  get length(): number {
    return this.incoming.length + this.outgoing.length;
  }

  get first(): Item | undefined {
    return this.outgoing.at(-1) ?? this.incoming[0];
  }

  push(item: Item): void {
    this.incoming.push(item);
  }

  shift(): Item | undefined {
    if (this.outgoing.length === 0) [this.outgoing, this.incoming] = [this.incoming.reverse(), this.outgoing];
    return this.outgoing.pop();
  }

  takeAll(): Item[] {
    return [...this.outgoing.splice(0).reverse(), ...this.incoming.splice(0)];
  }
}
