using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit;

/// <summary>The table of steps from a cell to its neighbours.</summary>
internal static class StepEmitter
{
    /// <summary>The offset of each slot from one; a search also needs the way back.</summary>
    public static List<Offset> Steps(EmitContext context) =>
        [.. context.Model.Pairs.Select(pair => pair.Offset), .. context.Model.Pairs.Where(_ => context.Plan.Searches).Select(pair => pair.Offset.Mirror)];

    public static void Emit(EmitContext context)
    {
        CodeWriter code = context.Code;
        string table = context.TypeName("StepTable");
        List<Offset> offsets = Steps(context);
        code.Gap();
        using (code.Block($"private static {table} StepsFor({Size} size)"))
        {
            code.Write($"{table} steps = default;");
            for (int index = 0; index < offsets.Count; index++)
            {
                code.Write($"steps[{index + 1}] = new(size, {Arguments(offsets[index])}{context.WrapArgument});");
            }

            code.Write("return steps;");
        }

        code.Paragraph($$"""
            /// <summary>The step of each slot{{(context.Plan.Searches ? ", and then each offset's step back" : "")}}.</summary>
            [{{Jit}}::InlineArray({{offsets.Count + 1}})]
            private struct {{table}}
            {
                private {{Core}}::GridStep step;
            }
            """);
    }
}
