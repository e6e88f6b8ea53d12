using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit;

/// <summary>The members that users call. None calls another by name, where an overload of the user's could get in the way.</summary>
internal static class SurfaceEmitter
{
    private const string Summary = "Finds the labeling whose largest term cost is smallest";

    private static readonly Parameter SizeParameter = new(Size, "size", "The grid's size.");
    private static readonly Parameter WorkspaceParameter = new(Workspace, "workspace", "From <c>CreateWorkspace</c>, and not in use.");
    private static readonly Parameter Threads = new("int", "threads", "The most threads that may call the members at once, the caller's included.");
    private static readonly Parameter Listener = new(Progress, "progress", "Hears the share done, from 0 to 1, on the calling thread.");
    private static readonly Parameter Cancellation = new(Token, "cancellation", "Stops the solve.", " = default");

    // By reference, so that a call with "default" here still prefers the overloads without a box.
    private static readonly Parameter Changed = new($"scoped in {Box}", "changed", "Holds an end of every term, and every cell, whose answer is new since the workspace's last solve.");

    public static void Emit(EmitContext context)
    {
        HostType host = context.Model.Host;
        string door = context.Model.IsPartition ? "Partitions" : context.Plan.UsesTiles ? "Tiles" : "Shape";
        string engine = host.EngineName, sizer = $"{engine}.{door}";
        string noBox = context.Plan.UsesTiles ? "changed: null, " : "";
        if (context.Model.Size is { } size) EmitFixedSolve(context, size);

        EmitSolves(context, "in memory of its own", SizeParameter, [], "");
        EmitSolves(context, "without allocating", WorkspaceParameter, [], noBox);
        if (!host.Omitted.Contains("Solve"))
        {
            string manner = context.Plan.UsesTiles ? "redoing only what an edit has changed"
                : $"afresh, as {(context.Model.IsPartition ? "a partition" : "general tables")} must be after any edit";
            EmitSolves(context, manner, WorkspaceParameter, [Changed], context.Plan.UsesTiles ? "changed, " : "");
        }

        foreach (var (type, name, summary) in ((string, string, string)[])[
            (Workspace, "CreateWorkspace", "Allocates the memory for solving grids of one size, again and again"),
            ("long", "WorkspaceBytes", "The bytes that a workspace takes")])
        {
            EmitMethod(context, summary, $"public static {type} {name}", [SizeParameter], $"{sizer}.{name}(size, threads: 1)");
            if (!host.Omitted.Contains(name))
                EmitMethod(context, $"{summary}, for several threads", $"public static {type} {name}", [SizeParameter, Threads], $"{sizer}.{name}(size, threads)");
        }

        if (context.Plan.UsesTiles) EmitBlocks(context);
        if (!host.Omitted.Contains("Inspect")) EmitInspect(context);
        if (context.Model.Label is not null) return;
        EmitMethod(
            context,
            "Lists the terms and seeds as a problem, for the generic solvers or a certificate",
            $"public {Api}::LabelingProblem<{context.Cost}> ToProblem",
            [SizeParameter],
            $"{engine}.ToProblem({context.ThisArgument}, size)",
            callsMembers: true);
    }

    private static void EmitBlocks(EmitContext context)
    {
        HostType host = context.Model.Host;
        string types = $"<{context.Cost}, {context.Label}>";
        if (!host.Omitted.Contains("PlanBlocks"))
        {
            EmitMethod(
                context,
                "Plans a solve of a volume of any size, block by block",
                $"{context.Model.Label?.Accessibility ?? "public"} static {Api}::Blocks.BlockPlan{types} PlanBlocks",
                [SizeParameter, new(Size, "block", "The size of a block.")],
                $"{Core}::BlockLabeler.Plan{types}({host.EngineName}.Tiles, size, block)");
        }

        if (!host.Omitted.Contains("AnswerWindow"))
        {
            EmitMethod(
                context,
                "Lets a step of a solve in blocks call the members, which must read the window's data",
                "public void AnswerWindow",
                [new(Window, "window", "The window that the step asks for.")],
                $"{host.EngineName}.AnswerWindow({context.ThisArgument}, window)",
                callsMembers: true);
        }
    }

    private static void EmitInspect(EmitContext context) => EmitMethod(
        context,
        "Calls the members on the data and solves once, and reports what they give and what looks wrong",
        $"{context.Model.Label?.Accessibility ?? "public"} {InspectEmitter.Report(context)} Inspect",
        [SizeParameter, Cancellation with { Doc = "Stops the inspection." }],
        $"{context.Model.Host.EngineName}.Inspect({context.ThisArgument}, size, cancellation)",
        callsMembers: true);

    private static Parameter Labels(EmitContext context) =>
        new($"scoped {context.Labels}", "labels", "Gets a label for each cell, x fastest. A failure leaves it untouched.");

    private static void EmitSolves(EmitContext context, string manner, Parameter grid, Parameter[] box, string boxArgument)
    {
        string header = $"{context.Model.Label?.Accessibility ?? "public"} {context.Result} Solve";
        string Call(string progress) => $"{context.Model.Host.EngineName}.Solve({context.ThisArgument}, {grid.Name}, labels, {boxArgument}{progress}, cancellation)";

        EmitMethod(context, $"{Summary}, {manner}", header, [grid, Labels(context), .. box, Cancellation], Call("progress: null"), callsMembers: true);
        EmitMethod(
            context, $"{Summary}, {manner}, and reports progress", header, [grid, Labels(context), .. box, Listener, Cancellation], Call("progress"), callsMembers: true);
    }

    private static void EmitFixedSolve(EmitContext context, FixedSize size)
    {
        string engine = context.Model.Host.EngineName;
        string lengths = $"{Number(size.Width)}, {Number(size.Height)}, {Number(size.Depth)}";
        Parameter[] parameters = [Labels(context), Cancellation];
        EmitDocs(context, $"{Summary}, at the declared size and on the stack", parameters, callsMembers: true);
        context.Code.Write($$"""
            [{{Jit}}::MethodImpl({{Jit}}::MethodImplOptions.NoInlining)] // A recursive caller would keep the scratch memory in every frame.
            public {{context.Result}} Solve({{string.Join(", ", parameters.AsEnumerable())}})
            {
                {{Sys}}::Span<long> scratch = stackalloc long[{{Number((long)StackBudget.Bytes(context.Model, size) / sizeof(long))}}];
                {{Core}}::SolveMemory memory = {{engine}}.Shape.Enter(scratch, new {{Size}}({{lengths}}), labels);
                return {{engine}}.Solve({{context.ThisArgument}}, memory, labels, progress: null, cancellation);
            }
            """);
    }

    private static void EmitMethod(EmitContext context, string summary, string header, Parameter[] parameters, string body, bool callsMembers = false)
    {
        EmitDocs(context, summary, parameters, callsMembers);
        context.Code.Write($"{header}({string.Join(", ", parameters.AsEnumerable())}) =>\n    {body};");
    }

    private static void EmitDocs(EmitContext context, string summary, Parameter[] parameters, bool callsMembers)
    {
        CodeWriter code = context.Code;
        code.Paragraph($"/// <summary>{summary}.</summary>");
        foreach (Parameter parameter in parameters) code.Write($"""/// <param name="{parameter.Name}">{parameter.Doc}</param>""");
        code.Write(Uncovered);
        foreach (Requirement need in context.Model.Host.Requirements.Where(_ => callsMembers)) code.Write($"[{Lint}::{need.Attribute}({need.Message})]");
    }

    private sealed record Parameter(string Type, string Name, string Doc, string Default = "")
    {
        public override string ToString() => $"{Type} {Name}{Default}";
    }
}
