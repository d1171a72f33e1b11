export const ROLES = ['owner', 'designer', 'reviewer', 'approver', 'viewer'] as const;
export type Role = (typeof ROLES)[number];

export const PERMISSIONS = [
  'view',
  'comment',
  'edit',
  'review',
  'approve',
  'return',
  'issue',
  'manage',
] as const;
export type Permission = (typeof PERMISSIONS)[number];

/** An owner runs the project but signs nothing by that role alone, so an office decides who signs. */
export const ROLE_PERMISSIONS: Readonly<Record<Role, readonly Permission[]>> = {
  owner: ['view', 'comment', 'edit', 'issue', 'manage'],
  designer: ['view', 'comment', 'edit'],
  reviewer: ['view', 'comment', 'review', 'return'],
  approver: ['view', 'comment', 'approve', 'return', 'issue'],
  viewer: ['view'],
};

export function permissionsOf(roles: readonly Role[]): Permission[] {
  return PERMISSIONS.filter((permission) =>
    roles.some((role) => ROLE_PERMISSIONS[role].includes(permission)),
  );
}

/** What a route asks of its caller. A permission applies to the project in the route's path. */
export type Access = 'open' | 'signed-in' | 'administrator' | Permission;

export function isPermission(access: Access): access is Permission {
  return PERMISSIONS.some((permission) => permission === access);
}
