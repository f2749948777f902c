/* Ground motion records as engineers get them: in the agencies' formats, and in columns of text or CSV.
 * The format is told by the contents. What a file does not state is left open, for the caller to ask. */
#pragma once

#include "model/schema/items.h"

typedef enum {
  HG_RECORD_PEER,
  HG_RECORD_KNET,
  HG_RECORD_JMA,
  HG_RECORD_CSMIP,
  HG_RECORD_COSMOS,
  HG_RECORD_SMC,
  HG_RECORD_GEONET,
  HG_RECORD_ESM,
  HG_RECORD_COLUMNS
} HgRecordFormat;

typedef struct {
  char *name;        /* as the file has it ("NS", "180"), or else its number from 1 */
  GArray *values;    /* of double, at least two; an HgMotion may take a reference */
  double dt;         /* 0 where the file does not state it */
  gboolean has_unit; /* whether the file states it */
  HgMotionUnit unit; /* where the file has one that a model has not, the values are converted to m/s² */
} HgRecordComponent;

/* What was assumed or passed over in reading, or is in doubt. */
typedef struct {
  int line;
  char *message;
} HgRecordNote;

typedef struct {
  HgRecordFormat format;
  char *title;           /* the event or the station; may be empty */
  double likely_dt;      /* a bare number above the values that looks like their step, or 0 */
  double start;          /* the file's time for the first value, which becomes t = 0 */
  GPtrArray *components; /* of HgRecordComponent, at least one */
  /* Bare numbers, several to a line, may be a component in each column or one that runs along the rows. Both
   * readings are listed, the latter as "rows", and the user must choose. */
  gboolean must_choose;
  GArray *notes; /* of HgRecordNote */
} HgRecord;

/* Fails with a G_FILE_ERROR, or with HG_ERROR_INVALID and a message that starts with "file:line: ". */
HgRecord *hg_record_load(const char *path, GError **error);
void hg_record_free(HgRecord *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgRecord, hg_record_free)

/* Letter case and hyphens aside, so that "ns" finds "N-S"; or else by its number from 1. Fails with
 * HG_ERROR_NOT_FOUND, and lists them. */
const HgRecordComponent *hg_record_find(const HgRecord *record, const char *name, GError **error);

/* For people: "PEER AT2". Translated. */
const char *hg_record_format_name(HgRecordFormat format);

/* Reads a unit of acceleration in any usual spelling: "G", "cm/s/s", "in/sec^2". A value in it, times
 * `factor`, is in `unit`. */
gboolean hg_record_parse_unit(const char *text, HgMotionUnit *unit, double *factor);
