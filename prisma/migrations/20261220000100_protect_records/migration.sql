CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is refused: these records are permanent', TG_OP, TG_TABLE_NAME
    USING ERRCODE = 'restrict_violation';
END $$;

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'revisions', 'decisions', 'comments', 'editions', 'edition_revisions', 'archived_files', 'audit_events'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
  FOREACH name IN ARRAY ARRAY['users', 'projects', 'profiles', 'stations', 'threads', 'revision_states'] LOOP
    EXECUTE format(
      'CREATE TRIGGER never_destroyed BEFORE DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END $$;

CREATE TRIGGER outcome_is_final BEFORE UPDATE ON revision_states
  FOR EACH ROW WHEN (OLD.status NOT IN ('in-review', 'reviewed')) EXECUTE FUNCTION refuse_change();

ALTER TABLE revisions
  ADD CONSTRAINT revisions_hash_matches CHECK (sha256 = encode(sha256(convert_to(content, 'UTF8')), 'hex'));

ALTER TABLE archived_files
  ADD CONSTRAINT archived_files_hash_matches CHECK (sha256 = encode(sha256(bytes), 'hex') AND size = length(bytes)),
  ADD CONSTRAINT archived_files_one_subject CHECK (num_nonnulls("revisionId", "editionId") = 1);

ALTER TABLE members ADD CONSTRAINT members_person_or_team CHECK (num_nonnulls("userId", "teamId") = 1);

-- PDFs are compressed already.
ALTER TABLE archived_files ALTER COLUMN bytes SET STORAGE EXTERNAL;
ALTER TABLE jobs ALTER COLUMN bytes SET STORAGE EXTERNAL;
