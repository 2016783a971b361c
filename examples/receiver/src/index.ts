import { javaFunction } from "tsjni";

/** What the rules use of the Java class. */
interface Account {
  balance(): bigint;
  book(reason: string, amount: bigint): void;
}

export class MonthEnd {
  @javaFunction("com.example.bank.Account::closeMonth")
  static close(account: Account): bigint {
    const interest = account.balance() / 200n;
    if (interest > 0n) account.book("interest", interest);
    account.book("fee", -300n);
    return account.balance();
  }
}
