// IAM's decision for the kinds of statement that the templates use. Any other kind is an error, never a guess.

/** @typedef {{ Effect: string, Action: any, Resource: any, Principal?: any, Condition?: any }} Statement */
/** @typedef {{ name: string, arn: string, account: string, statements: Statement[] }} Principal */

const KNOWN = ["Effect", "Action", "Resource", "Principal", "Condition"];

/**
 * As in IAM, a * also matches slashes and colons.
 * @param {string | string[]} patterns
 * @param {string} text
 */
function matches(patterns, text) {
  return [patterns].flat().some((pattern) => {
    const escaped = pattern.replace(/[.+^${}()|[\]\\]/g, "\\$&");
    return new RegExp(`^${escaped.replaceAll("*", ".*").replaceAll("?", ".")}$`, "s").test(text);
  });
}

/**
 * @param {Statement} statement
 * @param {Principal} principal
 * @param {string} action
 * @param {string} resource
 */
function applies(statement, principal, action, resource) {
  const { Action, Resource, Principal = "*", Condition } = statement;
  const plainHttpOnly = JSON.stringify(Condition) === '{"Bool":{"aws:SecureTransport":"false"}}';
  if (Object.keys(statement).some((key) => !KNOWN.includes(key)) || (Condition && !plainHttpOnly)) {
    throw new Error(`the local stack cannot evaluate ${JSON.stringify(statement)}`);
  }
  // Loopback stands in for TLS.
  const named = Principal === "*" || Principal.AWS === principal.arn;
  return !plainHttpOnly && named && matches(Action, action) && matches(Resource, resource);
}

export class Iam {
  /** @type {Map<string, Principal>} By name, which is also the session token of its credentials. */
  principals = new Map();

  /** @type {Map<string, { account: string, statements: Statement[] }>} Buckets and functions, by ARN. */
  #owned = new Map();

  /** @param {import("./template.js").Stack} stack */
  deploy(stack) {
    const attached = stack.resources("AWS::IAM::RolePolicy").map(({ properties }) => properties);
    for (const { ref, arn, properties } of stack.resources("AWS::IAM::Role")) {
      const policies = [...properties.Policies, ...attached.filter(({ RoleName }) => RoleName === ref)];
      const statements = policies.flatMap(({ PolicyDocument }) => PolicyDocument.Statement);
      this.principals.set(ref, { name: ref, arn, account: stack.account, statements });
    }
    for (const { ref, arn } of stack.resources("AWS::S3::Bucket")) {
      const statements = stack
        .resources("AWS::S3::BucketPolicy")
        .flatMap(({ properties }) => (properties.Bucket === ref ? properties.PolicyDocument.Statement : []));
      this.#owned.set(arn, { account: stack.account, statements });
    }
    for (const { ref, arn } of stack.resources("AWS::Serverless::Function")) {
      const statements = stack
        .resources("AWS::Lambda::Permission")
        .filter(({ properties }) => properties.FunctionName === ref)
        .map(({ properties }) => ({
          Effect: "Allow",
          Action: properties.Action,
          Resource: arn,
          Principal: { AWS: properties.Principal },
        }));
      this.#owned.set(arn, { account: stack.account, statements });
    }
  }

  /**
   * @param {string} name
   * @param {string} account
   * @param {Statement[]} statements
   */
  addUser(name, account, statements) {
    this.principals.set(name, { name, arn: `arn:aws:iam::${account}:user/${name}`, account, statements });
  }

  /**
   * The name of the role with that ARN.
   * @param {string} arn
   */
  role(arn) {
    return arn.slice(arn.lastIndexOf("/") + 1);
  }

  /** @param {string} resource */
  owner(resource) {
    return this.#owned.get(resource.split("/")[0]);
  }

  /**
   * A denial anywhere wins. Within an account either side's policy may allow a call; across accounts both must.
   * @param {string} name of the principal
   * @param {string} action
   * @param {string} resource
   */
  allows(name, action, resource) {
    const principal = this.principals.get(name);
    if (!principal) return false;
    const owner = this.owner(resource) ?? { account: principal.account, statements: [] };
    const [own, theirs] = [principal, owner].map(({ statements }) =>
      statements.filter((statement) => applies(statement, principal, action, resource)).map(({ Effect }) => Effect),
    );
    if ([...own, ...theirs].includes("Deny")) return false;
    return owner.account === principal.account ? own.length + theirs.length > 0 : own.length > 0 && theirs.length > 0;
  }
}
