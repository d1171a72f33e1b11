-- DropIndex
DROP INDEX "stations_projectId_chainageKey_sequence_idx";

-- CreateIndex
CREATE INDEX "stations_projectId_chainageKey_sequence_archivedAt_idx" ON "stations"("projectId", "chainageKey", "sequence", "archivedAt");
