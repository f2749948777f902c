/* What a nonlinear solution has cost, in counts that are the same on any machine. */
#pragma once

typedef struct {
  int steps;  /* committed, however short */
  int trials; /* of every element */
  int factorisations;
} HgEffort;
