/* The part of the audit (audit.h) that needs results. Each adds warnings to the result. */
#pragma once

#include "analysis/run.h"
#include "analysis/solving/statics.h"

/* Members that the analysis keeps straight, and that carry more than their Euler load. */
void hg_audit_struts(const HgLayout *layout, HgResult *result);

/* Damping that a time history loses because Rayleigh damping leaves out support springs. */
void hg_audit_damping(HgStatics *statics, HgResult *result);
