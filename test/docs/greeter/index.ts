import { javaFunction } from "tsjni";

export class Greetings {
  @javaFunction("com.example.Greeter::greet")
  static greet(name: string): string {
    return `Hello, ${name}!`;
  }
}
