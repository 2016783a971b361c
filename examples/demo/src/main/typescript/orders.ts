import { javaFunction } from "tsjni";
import { z } from "zod";

/** A front end can import these same rules. */
export const orderSchema = z.object({
  email: z.email(),
  lines: z.array(z.object({ sku: z.string().regex(/^[A-Z]+-\d+$/), quantity: z.int().min(1).max(99) })).min(1),
});

export class Orders {
  @javaFunction("com.example.demo.Orders::validate")
  static validate(order: unknown): string[] {
    const issues = orderSchema.safeParse(order).error?.issues ?? [];
    return issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
  }
}
