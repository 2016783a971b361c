import { syncBuiltinESMExports } from "node:module";
import { lacks } from "../../04-runtime/internals/findings";
import { nativeInternals } from "../../06-jni/addon/internals";
import { nativeLoop } from "../../06-jni/addon/loop";

type Functions = Record<string, ((...values: unknown[]) => unknown) | undefined>;
type CryptoBinding = Functions & { SecureContext: { prototype: Functions } };

interface Tls {
  rootCertificates: readonly string[];
  getCACertificates(): string[];
  setDefaultCACertificates(certificates: string[]): void;
}

function moveToHomeThread(owner: Functions, names: readonly string[]): void {
  for (const name of names) {
    const original = owner[name];
    if (!original) continue;
    owner[name] = function (this: unknown, ...values: unknown[]): unknown {
      return nativeLoop.onHomeThread(() => original.apply(this, values));
    };
  }
}

/**
 * Node 22 and 24 keep the trusted certificates per thread, and never free them. So all that reads or sets them runs on
 * one thread. That costs some microseconds per TLS context, and nothing per connection or request.
 */
export function shareTlsTrust(): void {
  const binding = nativeInternals.internalBinding("crypto") as CryptoBinding | undefined;
  if (lacks("node-root-certificates") || !binding?.resetRootCertStore) return;
  moveToHomeThread(binding, ["resetRootCertStore", "getUserRootCertificates"]);
  moveToHomeThread(binding.SecureContext.prototype, ["addRootCerts", "addCACert", "addCRL", "loadPKCS12"]);
  const { moduleLoadList } = process as unknown as { moduleLoadList: string[] };
  if (lacks("node-module-list") || moduleLoadList.includes("NativeModule tls")) adoptLoadedModule();
}

/** A program that launches the JVM may have loaded node:tls, and set its trust on this thread. */
function adoptLoadedModule(): void {
  const tls: Tls = require("node:tls");
  const trusted = tls.getCACertificates();
  nativeLoop.handOverTrust();
  moveToHomeThread(tls as unknown as Functions, ["setDefaultCACertificates", "getCACertificates"]);
  syncBuiltinESMExports();
  // The default list starts with Node's bundled certificates, unless it comes from OpenSSL and cannot be listed.
  const usesOpenSsl = `${process.env.NODE_OPTIONS} ${process.execArgv}`.includes("--use-openssl-ca");
  const isDefault = usesOpenSsl || tls.rootCertificates.every((each, index) => each === trusted[index]);
  if (!isDefault) tls.setDefaultCACertificates(trusted);
}
