/* Common subexpressions, found through the DAG of each basic block.
 *
 * A node stands for a value: a leaf for a constant or for what a variable held on entry, an inner
 * node for an operator on two nodes. A quadruple whose node exists already is dropped, and its
 * readers get the earlier result. The first occurrence stays where it is, so a fault is reported
 * at the same place. A call spoils no node, since a function writes only its own variables. */
#ifndef IMP_DAG_H
#define IMP_DAG_H

#include "quads.h"

Program share_subexpressions(const Program *program, Pool *pool);

#endif
