import { Lock, Plus } from "lucide-react";
import { system, useSystem } from "../api/system.js";
import { Avatar } from "../ui/avatar.js";
import { Choice, Field, type Fields, FormButton } from "../ui/form.js";
import { Card } from "../ui/layout.js";
import { Loaded } from "../ui/states.js";

interface Member {
  readonly account: string;
  readonly role: string;
  readonly customRoles: readonly string[];
}

interface Permission {
  readonly graph: string | null;
  readonly roles: Readonly<Record<string, "read" | "update">>;
}

const ROLES = {
  reader: "Reader: queries and exports",
  writer: "Writer: also commits",
  admin: "Admin: also changes settings",
};
const namesIn = (text: string) => text.split(/[\s,]+/).filter(Boolean);

export function Members({ route, owner }: { route: string; owner: string }) {
  const all = useSystem<{ members: Member[] }>(route);
  const save = (field: Fields) =>
    system("PUT", `${route}/${encodeURIComponent(field("account").trim())}`, {
      role: field("role"),
      customRoles: namesIn(field("customRoles")),
    });
  const form = (member?: Member) => (
    <FormButton
      label={
        member ? (
          "Edit"
        ) : (
          <>
            <Plus /> Add member
          </>
        )
      }
      title="Member"
      submit="Save member"
      action={save}
    >
      <Field
        label="Account name"
        name="account"
        defaultValue={member?.account}
        readOnly={member !== undefined}
        required
      />
      <Choice label="Role" name="role" options={ROLES} defaultValue={member?.role} />
      <Field
        label="Custom roles"
        name="customRoles"
        defaultValue={member?.customRoles.join(", ")}
        hint="Names of your own that graph permissions can refer to, with commas between them."
      />
    </FormButton>
  );
  return (
    <Card title="Members" flush actions={form()}>
      <Loaded from={all}>
        {({ members }) => (
          <ul className="list">
            <li>
              <Avatar name={owner} />{" "}
              <div className="grow row">
                <strong>{owner}</strong> <span className="badge accent">owner</span>
              </div>
            </li>
            {members.map((member) => (
              <li key={member.account}>
                <Avatar name={member.account} />
                <div className="grow row">
                  <strong>{member.account}</strong>
                  {[member.role, ...member.customRoles].map((role) => (
                    <span key={role} className="badge">
                      {role}
                    </span>
                  ))}
                </div>
                {form(member)}
                <FormButton
                  className="danger"
                  label="Remove"
                  title={`Remove ${member.account}`}
                  submit="Remove member"
                  danger
                  action={() => system("DELETE", `${route}/${member.account}`)}
                >
                  <p>Their commits stay in the history.</p>
                </FormButton>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}

const graphOf = ({ graph }: Permission) => graph ?? "default";

export function GraphPermissions({ route }: { route: string }) {
  const all = useSystem<{ permissions: Permission[] }>(route);
  function save(field: Fields) {
    const roles = Object.fromEntries(
      ["read", "update"].flatMap((right) => namesIn(field(right)).map((role) => [role, right])),
    );
    return system("PUT", route, { roles }, { parameters: { graph: field("graph").trim() } });
  }
  const holders = (permission: Permission | undefined, right: string) =>
    Object.entries(permission?.roles ?? {})
      .flatMap(([role, held]) => (held === right ? role : []))
      .join(", ");
  const form = (permission?: Permission) => (
    <FormButton
      label={
        permission ? (
          "Edit"
        ) : (
          <>
            <Plus /> Restrict a graph
          </>
        )
      }
      title="Graph permissions"
      submit="Save permissions"
      action={save}
    >
      <Field
        label="Graph"
        name="graph"
        defaultValue={permission && graphOf(permission)}
        readOnly={permission !== undefined}
        hint="An IRI, or default."
        required
      />
      <Field
        label="Roles that may read it"
        name="read"
        defaultValue={holders(permission, "read")}
        hint="reader, writer or custom roles, with commas between them."
      />
      <Field
        label="Roles that may also update it"
        name="update"
        defaultValue={holders(permission, "update")}
        hint="Admins always may."
      />
    </FormButton>
  );
  return (
    <Card title="Graph permissions" flush actions={form()}>
      <Loaded from={all}>
        {({ permissions }) => (
          <ul className="list">
            {permissions.length === 0 && (
              <li className="muted">
                Every graph follows the members' roles. A restricted graph is absent for those who may not read it.
              </li>
            )}
            {permissions.map((permission) => (
              <li key={graphOf(permission)}>
                <Lock className="muted" />
                <div className="grow">
                  <div>
                    <code>{graphOf(permission)}</code>
                  </div>
                  <small>
                    Read: {holders(permission, "read") || "–"} · Read and update:{" "}
                    {["admin", holders(permission, "update")].filter(Boolean).join(", ")}
                  </small>
                </div>
                {form(permission)}
                <FormButton
                  className="danger"
                  label="Lift"
                  title="Lift the restriction"
                  submit="Lift restriction"
                  danger
                  action={() => system("DELETE", route, undefined, { parameters: { graph: graphOf(permission) } })}
                >
                  <p>Everyone who can read the repository will see this graph and its history.</p>
                </FormButton>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
