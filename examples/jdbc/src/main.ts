import { setTimeout as sleep } from "node:timers/promises";
import { importClass, inBackground, type JavaClass, type JavaObject, Jvm } from "tsjni";

Jvm.builder().maven("com.h2database:h2:2.5.252").launch();

const DriverManager: JavaClass = importClass("java.sql.DriverManager");
const SQLException: JavaClass = importClass("java.sql.SQLException");
const DATABASE: string = "jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1";

function create(): void {
  using connection = DriverManager.getConnection(DATABASE);
  using statement = connection.createStatement();
  statement.execute("create table stock (sku varchar primary key, cents bigint)");
}

function insert(sku: string, cents: bigint): void {
  using connection = DriverManager.getConnection(DATABASE);
  using statement = connection.prepareStatement("insert into stock values (?, ?)");
  statement.setString(1, sku);
  statement.setLong(2, cents);
  statement.executeUpdate();
}

/** The slow steps run on Java threads, while the event loop goes on. */
async function list(): Promise<void> {
  using connection: JavaObject = await inBackground(DriverManager).getConnection(DATABASE);
  using statement: JavaObject = connection.createStatement();
  using rows = await inBackground(statement).executeQuery("select * from stock order by sku");
  while (rows.next()) console.log(rows.getString("sku"), rows.getLong("cents"));
}

create();
insert("teapot", 1990n);

// DriverManager offers a driver only to callers that can see its class, and a timer has no Java caller at all.
await sleep(10);
insert("cup", 450n);

try {
  insert("cup", 500n);
} catch (error) {
  if (!(error instanceof SQLException)) throw error;
  console.log(`The second cup is refused with state ${error.javaObject.getSQLState()}`);
}

await list();
