using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit;

/// <summary>For each cost member, an inlined method that gives its whole table, whatever its form.</summary>
internal static class TableEmitter
{
    public static string UnaryCall(EmitContext context) => $"UnaryCosts({context.LabelerArgument}, p)";

    public static string PairCall(EmitContext context, CostMember cost) => $"{PairMethod(context, cost)}({context.LabelerArgument}, p, q)";

    /// <summary>A constant, in a form that converts to the cost type. No literal beyond 32 bits converts to a native integer.</summary>
    public static string Literal(CostConstant constant) => constant.Type.Keyword is "nint" or "nuint" ? Cast(constant) : constant.ToString();

    /// <summary>The unary member's table for p, unchecked.</summary>
    public static string UnaryTable(EmitContext context, CostMember cost) => cost.Form switch
    {
        CostForm.Entry => $"new({context.Call(cost.Member, "p", "false")}, {context.Call(cost.Member, "p", "true")})",
        CostForm.Table or CostForm.Preference => context.Call(cost.Member, "p"),
        _ => $"new({string.Join(", ", cost.Constants.Select(Literal))})",
    };

    public static void Emit(EmitContext context)
    {
        if (context.Model.Unary is { } unary) EmitUnary(context, unary);
        foreach (CostMember cost in context.Model.PairMembers) EmitPair(context, cost);
    }

    private static string Cast(CostConstant constant) => $"({constant.Type.Keyword}){(constant.Bits < 0 ? $"({constant})" : constant)}";

    private static string PairMethod(EmitContext context, CostMember cost) => "PairCosts" + context.Suffix(cost);

    private static void EmitUnary(EmitContext context, CostMember cost)
    {
        string type = cost.Form == CostForm.Preference ? $"Preference<{context.Label}, {context.Cost}>" : $"UnaryTable<{context.Cost}>";
        EmitOrigin(context, cost, "UnaryCosts");
        context.Code.Paragraph(Inline);
        using (context.Code.Block($"private static {Api}::{type} UnaryCosts({context.LabelerParameter}, {Cell} p)"))
        {
            EmitLabelVariables(context, cost, cells: 1);
            EmitReturn(context, cost, UnaryTable(context, cost), "p");
        }
    }

    private static void EmitPair(EmitContext context, CostMember cost)
    {
        CodeWriter code = context.Code;
        string type = $"{Api}::PairTable<{context.Cost}>";
        EmitOrigin(context, cost, PairMethod(context, cost));
        code.Paragraph(Inline);
        using (code.Block($"private static {type} {PairMethod(context, cost)}({context.LabelerParameter}, {Cell} p, {Cell} q)"))
        {
            string Call(params string[] labels) => context.Call(cost.Member, ["p", "q", .. labels]);

            EmitLabelVariables(context, cost, cells: 2);
            if (cost.Form == CostForm.Differ)
            {
                // With periodic borders a term can join a cell to itself, whose labels never differ.
                code.Write($"""
                    {context.Cost} same = {Call("false")};
                    {context.Cost} differ = {(context.Wraps ? "p.Index == q.Index ? same : " : "")}{Call("true")};
                    """);
                EmitReturn(context, cost, "new(same, differ, differ, same)", "p, q");
                return;
            }

            if (cost.Form == CostForm.Table) code.Write($"{type} table = {Call()};");
            string[] entries = cost.Form switch
            {
                CostForm.Entry => [Call("false", "false"), Call("false", "true"), Call("true", "false"), Call("true", "true")],
                CostForm.Table => ["table.C00", "table.C01", "table.C10", "table.C11"],

                // A bare literal would make the conditional below an int.
                _ when context.Wraps && context.Model.CostType.Bytes < sizeof(int) => [.. cost.Constants.Select(Cast)],
                _ => [.. cost.Constants.Select(Literal)],
            };

            // Such a term has only its diagonal.
            string OffDiagonal(int entry, string diagonal) => context.Wraps ? $"p.Index == q.Index ? {diagonal} : {entries[entry]}" : entries[entry];

            code.Write($"""
                {context.Cost} c00 = {entries[0]};
                {context.Cost} c11 = {entries[3]};
                {context.Cost} c01 = {OffDiagonal(1, "c00")};
                {context.Cost} c10 = {OffDiagonal(2, "c11")};
                """);
            EmitReturn(context, cost, "new(c00, c01, c10, c11)", "p, q");
        }
    }

    private static void EmitOrigin(EmitContext context, CostMember cost, string method)
    {
        if (cost.Form != CostForm.Constant) return;
        context.Code.Paragraph($"""
            // This table is inlined, and would be reported as unused if nothing named it.
            private const string {method}Origin = nameof({context.Model.Host.FullName}.{cost.Member.Name});
            """);
    }

    private static void EmitLabelVariables(EmitContext context, CostMember cost, int cells) =>
        context.Code.Write(LineIf(cost.Member.PassesIn.Skip(cells).Contains(true), "bool no = false, yes = true;"));

    private static void EmitReturn(EmitContext context, CostMember cost, string table, string cells)
    {
        bool isFloating = context.Model.CostType.Kind == NumberKind.Floating;
        string? check = cost.Form == CostForm.Constant ? null
            : cost.Form == CostForm.Preference ? "CheckAttracts"
            : context.Model.IsPartition ? (isFloating ? $"CheckSymmetric<{context.Cost}>" : null)
            : context.Model.Label is not null ? $"CheckAttracts<{context.Cost}>"
            : isFloating ? $"Check<{context.Cost}>"
            : null;
        string member = context.DisplayName(cost.Member);
        context.Code.Write(check is null ? $"return {table};" : $"""return {Core}::CostGuard.{check}({table}, "{member}", {cells});""");
    }
}
