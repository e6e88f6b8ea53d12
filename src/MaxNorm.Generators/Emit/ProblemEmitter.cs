using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit;

/// <summary>The method that lists a grid's terms as a <c>LabelingProblem</c>.</summary>
internal static class ProblemEmitter
{
    public static void Emit(EmitContext context)
    {
        CodeWriter code = context.Code;
        string problem = $"{Api}::LabelingProblem<{context.Cost}>";
        code.Gap();
        using (code.Block($"public static {problem} ToProblem({context.LabelerParameter}, {Size} size)"))
        {
            code.Write($"""
                {problem} problem = new(Shape.CountCells(size));
                {LineIf(context.Model.Pairs.Count > 0, $"{context.TypeName("StepTable")} steps = StepsFor(size);")}
                """);
            using (CellLoops.OverGrid(code, "size", "default"))
            using (CellLoops.OverRun(context))
            {
                EmitCell(context);
            }

            code.Paragraph("return problem;");
        }
    }

    private static void EmitCell(EmitContext context)
    {
        CodeWriter code = context.Code;
        LabelerModel model = context.Model;
        if (model.Mask is not null)
        {
            code.Write($$"""
                if (!{{context.Call(model.Mask, "p")}})
                {
                    problem.Pin(index, false);
                    continue;
                }

                """);
        }

        if (model.Seed is not null) code.Write($"if ({context.Call(model.Seed, "p")} is bool label) problem.Pin(index, label);");
        if (model.Unary is not null)
        {
            code.Write($"""
                {Api}::UnaryTable<{context.Cost}> unary = {TableEmitter.UnaryCall(context)};
                problem.AddUnary(index, unary.IfFalse, unary.IfTrue);
                """);
        }

        CellLoops.OverPairs(context, pair =>
        {
            using (code.If(model.Mask is null ? null : context.Call(model.Mask, "q")))
            {
                code.Write($"""
                    {Api}::PairTable<{context.Cost}> table = {TableEmitter.PairCall(context, pair.Cost)};
                    problem.AddPairwise(index, q.Index, table.C00, table.C01, table.C10, table.C11);
                    """);
            }
        });
    }
}
