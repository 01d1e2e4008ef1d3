#include "frame.h"

Place argument_place(const Routine *routine, Slot parameter)
{
    return (Place){PLACE_STACK, WORD * (1 + routine->parameter_count - parameter)};
}

Place saved_place(Register saved)
{
    return (Place){PLACE_STACK, -WORD * (1 + saved)};
}

Frame lay_out_frame(const Routine *routine, const bool *is_static, Pool *pool)
{
    FlowGraph graph = flow_graph(routine, pool);
    Liveness live = find_liveness(routine, &graph, is_static, pool);
    const Register *register_of = allocate_registers(routine, &graph, &live, is_static, pool);

    Frame frame = {.place_of = NEW_ARRAY(pool, Place, routine->slot_count), .live_in = live.in[0]};
    for (Slot slot = 0; slot < routine->slot_count; slot++)
        if (register_of[slot] >= frame.saved_count)
            frame.saved_count = register_of[slot] + 1;
    for (Slot slot = 0; slot < routine->slot_count; slot++) {
        Place *place = &frame.place_of[slot];
        if (register_of[slot] >= 0)
            *place = (Place){PLACE_REGISTER, register_of[slot]};
        else if (is_static && is_static[slot])
            *place = (Place){PLACE_STATIC, slot};
        else if (slot < routine->parameter_count)
            *place = argument_place(routine, slot);
        else if (register_of[slot] == IN_MEMORY)
            *place = (Place){PLACE_STACK, -WORD * (frame.saved_count + ++frame.spill_count)};
    }
    return frame;
}
