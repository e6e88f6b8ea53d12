using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit.Bands;

/// <summary>The loop that finds the dearest term of the finished labeling. It asks only for the entries that are paid.</summary>
internal static class MeasureEmitter
{
    public static void Emit(EmitContext context)
    {
        CodeWriter code = context.Code;
        LabelerModel model = context.Model;
        string dearest = $"{Core}::DearestTerm<{context.Cost}>";
        code.Paragraph($"""
            /// <summary>Finds the dearest term of some cells, under the labels in their states.</summary>
            {Hot}
            private static {dearest} Measure(
                {context.LabelerParameter},
                in {context.Topology} topology,
                {Core}::UncheckedSpan<byte> states,
                {Core}::CellRuns runs)
            """);
        using (code.Block())
        {
            code.Write($"""
                {dearest} dearest = default;
                {LineIf(model.Pairs.Count > 0, $"{Size} size = topology.Size;")}
                {LineIf(model.Pairs.Count > 0, $"ref readonly {context.TypeName("StepTable")} steps = ref topology.Steps;")}
                """);
            using (code.Block($"while (runs.Next(out {Core}::CellRun run))"))
            using (CellLoops.OverRun(context))
            {
                code.Write($"""
                    {LineIf(model.Mask is not null, "if ((states[index] & Outside) != 0) continue;")}
                    bool a = (states[index] & Label) != 0;
                    """);
                if (model.Unary is { } unary)
                {
                    string cost = unary.Form == CostForm.Entry
                        ? context.Call(unary.Member, "p", "a")
                        : TableEmitter.UnaryCall(context) + "[a]";
                    code.Write($"dearest.Offer({cost}, index, slot: 0);");
                }

                CellLoops.OverPairs(context, pair => EmitPair(context, pair));
            }

            code.Paragraph("return dearest;");
        }
    }

    private static void EmitPair(EmitContext context, PairVisit pair)
    {
        CodeWriter code = context.Code;
        const string LabelOfQ = "(states[q.Index] & Label) != 0";
        (string variable, string cost) = pair.Cost.Form switch
        {
            CostForm.Entry => ($"b = {LabelOfQ}", context.Call(pair.Cost.Member, "p", "q", "a", "b")),
            CostForm.Differ => ($"differ = a ^ ({LabelOfQ})", context.Call(pair.Cost.Member, "p", "q", "differ")),
            _ => ($"b = {LabelOfQ}", TableEmitter.PairCall(context, pair.Cost) + "[a, b]"),
        };
        using (code.If(context.Model.Mask is null ? null : "(states[q.Index] & Outside) == 0"))
        {
            code.Write($"""
                bool {variable};
                dearest.Offer({cost}, index, {pair.Slot});
                """);
        }
    }
}
