/** The byte before a value in a packet. The bridge's Tag.java explains each. */
export const Tag = {
  null: 0,
  body: 1,
  reference: 2,
  subclass: 3,
  newName: 4,
  knownName: 5,
  string: 6,
  int: 7,
  double: 8,
  false: 9,
  true: 10,
  wrapped: 11,
} as const;
