using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit;

/// <summary>The method that makes the calls which the library's inspector asks for.</summary>
internal static class InspectEmitter
{
    public static string Report(EmitContext context) => $"{Api}::Inspection.LabelerReport<{context.Label}>";

    public static void Emit(EmitContext context)
    {
        CodeWriter code = context.Code;
        LabelerModel model = context.Model;
        var members = Members(context).ToList();
        code.Gap();
        using (code.Block($"public static {Report(context)} Inspect({context.LabelerParameter}, {Size} size, {Token} cancellation)"))
        {
            string kind = $"hasEvenTies: {Literal(model.HasEvenTies)}, isPartition: {Literal(model.IsPartition)}";
            string arguments = $"{Quoted(model.Host.Name)}, size, {context.WrapValue}, {kind}, cancellation";
            code.Write($"{Core}::Inspector<{context.Cost}, {context.Label}> inspector = new({arguments});");
            members.ForEach(member => code.Write($"inspector.{member.Addition};"));
            code.Write(LineIf(PassesLabelsIn(model), "bool no = false, yes = true;"));
            using (code.Block($"while (inspector.Next(out int member, out {Cell} p, out {Cell} q))"))
            {
                EmitAnswers(context, [.. members.Select(member => member.Answer)]);
            }

            code.Paragraph("return inspector.Report;");
        }
    }

    private static void EmitAnswers(EmitContext context, List<string> answers)
    {
        CodeWriter code = context.Code;
        using (code.Block("try"))
        using (code.Block("switch (member)"))
        {
            for (int number = 0; number < answers.Count; number++)
                code.Write($"case {number}: inspector.{answers[number]}; break;");

            string solve = $"Solve({context.LabelerArgument}, size, inspector.Labels, progress: null, cancellation)";
            code.Write($"default: inspector.AnswerSolve({solve}); break;");
        }

        using (code.Block($"catch ({Sys}::Exception exception)"))
        {
            code.Write("inspector.AnswerThrown(exception);");
        }
    }

    private static IEnumerable<(string Addition, string Answer)> Members(EmitContext context)
    {
        LabelerModel model = context.Model;
        if (model.Mask is { } mask)
            yield return ($"AddMask({Quoted(mask.Name)})", $"AnswerMask({context.Call(mask, "p")})");
        if (model.Seed is { } seed)
            yield return ($"AddSeed({Quoted(seed.Name)})", $"AnswerSeed({context.Call(seed, "p")})");
        if (model.Unary is { } unary)
        {
            string answer = unary.Form == CostForm.Preference ? "AnswerPreference" : "AnswerUnary";
            yield return ($"AddUnary({Describe(unary)})", $"{answer}({TableEmitter.UnaryTable(context, unary)})");
        }

        foreach (IGrouping<CostMember, Offset> pair in model.Pairs.GroupBy(term => term.Cost, term => term.Offset))
        {
            string offsets = string.Join(", ", pair.Select(offset => $"({Arguments(offset)})"));
            yield return (
                $"AddPairwise({Describe(pair.Key)}, isSymmetric: {Literal(pair.Key.IsSymmetric)}, [{offsets}])",
                $"AnswerPairwise({PairTable(context, pair.Key)})");
        }
    }

    // The solver's own methods for tables would throw at a cost that the report should count.
    private static string PairTable(EmitContext context, CostMember cost)
    {
        string Call(params string[] labels) => context.Call(cost.Member, ["p", "q", .. labels]);

        return cost.Form switch
        {
            CostForm.Differ => $"same: {Call("false")}, differ: {Call("true")}",
            CostForm.Table => Call(),
            CostForm.Entry => $"new({Call("false", "false")}, {Call("false", "true")}, {Call("true", "false")}, {Call("true", "true")})",
            _ => $"new({string.Join(", ", cost.Constants.Select(TableEmitter.Literal))})",
        };
    }

    private static bool PassesLabelsIn(LabelerModel model) =>
        model.Unary?.Member.PassesIn.Skip(1).Contains(true) == true
        || model.PairMembers.Any(cost => cost.Member.PassesIn.Skip(2).Contains(true));

    private static string Describe(CostMember cost) =>
        $"{Quoted(cost.Member.Name)}, isConstant: {Literal(cost.Form == CostForm.Constant)}";

    private static string Quoted(string name) => $"\"{name.TrimStart('@')}\"";
}
