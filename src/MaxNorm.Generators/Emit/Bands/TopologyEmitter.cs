using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit.Bands;

/// <summary>The topology through which the band engine and the search follow the steps.</summary>
internal static class TopologyEmitter
{
    public static void Emit(EmitContext context)
    {
        string table = context.TypeName("StepTable");
        int steps = StepEmitter.Steps(context).Count;
        string neighbor = context.Wraps ? "Steps[slot].WrapFrom(cell, Size)" : "cell + Delta(slot)";
        context.Code.Paragraph($$"""
            private readonly struct {{context.Topology}} : {{Core}}::ITopology
            {
                public readonly {{Size}} Size;
                public readonly {{table}} Steps;
                private readonly {{context.TypeName("DeltaTable")}} deltas;

                public {{context.Topology}}({{Size}} size)
                {
                    (Size, Steps) = (size, StepsFor(size));
                    for (int slot = 0; slot <= {{steps}}; slot++) deltas[slot] = Steps[slot].Delta;
                }

                int {{Core}}::ITopology.SlotBits => SlotBits;

                {{Inline}}
                public nint Delta(int slot) => {{Jit}}::Unsafe.Add(ref {{Jit}}::Unsafe.AsRef(in deltas[0]), (uint)slot);

                {{Inline}}
                public nint Neighbor(nint cell, int slot) => {{neighbor}};
            }

            [{{Jit}}::InlineArray({{steps + 1}})]
            private struct {{context.TypeName("DeltaTable")}}
            {
                private nint delta;
            }
            """);
    }
}
