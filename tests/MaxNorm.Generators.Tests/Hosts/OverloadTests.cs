using System.Text.RegularExpressions;
using static MaxNorm.Generators.Tests.Hosts.Known;

namespace MaxNorm.Generators.Tests.Hosts;

/// <summary>The user's overloads must neither catch generated calls nor lose their own.</summary>
public class OverloadTests
{
    private const string Usings = "using System; using System.Threading; using MaxNorm;";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task AMarkedOverrideIsCalledAndNotTheOverloadBesideIt(bool isSymmetric)
    {
        string source = $$"""
            {{Usings}}
            abstract class Costs
            {
                protected abstract bool? Sure(Cell p);
                protected abstract bool Inside(in Cell p);
                protected abstract int Data(Cell p, bool label);
                protected abstract int Edge(Cell p, Cell q, bool a, bool b);
            }
            {{Known.Attribute}}
            partial class Host : Costs
            {
                [Seed] protected override bool? Sure(Cell p) => throw new InvalidOperationException("Overridden again.");
                [Mask] protected override bool Inside(in Cell p) => {{Name}}.Inside(p);
                [Unary] protected override int Data(Cell p, bool label) => {{Name}}.Unary(p, label);
                [Pairwise] protected override int Edge(Cell p, Cell q, bool a, bool b) => {{Name}}.Pair(p, q, a, b);

                public bool? Sure(Cell p, int slack = 0) => throw new FormatException();
                public bool Inside(in Cell p, params int[] others) => throw new FormatException();
                public int Data(object p, bool label) => throw new FormatException();
                public int Edge(Cell p, Cell q, bool a, bool b, int strength = 9) => throw new FormatException();
            }
            class Last : Host { protected override bool? Sure(Cell p) => {{Name}}.Seed(p); }
            """;

        (await new Project(isSymmetric ? MadeSymmetric(source) : source, Harness(isSymmetric, "new Last()")).Build()).Run();
    }

    [Theory]
    [InlineData(false, "", "public int Inspect = 1;", "")]
    [InlineData(false, "", "", "class Last : Host { public int Inspect => 1; }")]
    [InlineData(false, "", "", "static class Tools { public static int Inspect(this Host host, GridSize size) => 1; }")]
    [InlineData(false, "", "public int Call() => Inspect.One;", "static class Inspect { public const int One = 1; }")]
    [InlineData(false, "using static Tools;", "public int Call() => Inspect(1);", "static class Tools { public static int Inspect(int n) => n; }")]
    [InlineData(true, "", "", "static class Tools { public static T Inspect<T>(this T value, Action<T> look) => value; }")]
    [InlineData(true, "", "", "class Other { public int Inspect => 1; }")]
    [InlineData(true, "", "public object Call() => Inspect(default);", "")]
    public async Task InspectGivesWayOnlyWhereItWouldChangeTheUsersProgram(bool isGenerated, string usings, string member, string rest)
    {
        var project = new Project($$"""
            {{Usings}} {{usings}}
            [GridLabeler(Neighborhood.Four)]
            partial class Host { [Pairwise] static ReadOnlySpan<int> Repel => [1, 0, 0, 1]; {{member}} }
            {{rest}}
            """);

        await project.Build();

        Assert.Equal(isGenerated, Assert.Single(project.Generate()).Value.Contains("LabelerReport", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("class Last : Host<int> { public int Call() => $(1); }")]
    [InlineData("class Middle : Host<int>; class Last : Middle { public class Inner { public int Call() => $(1); } }")]
    [InlineData("class Last : Host<int>; static class More { public static int $(this Last last, GridSize size) => 1; }")]
    [InlineData("static class More { public static int $(this Host<int> host, GridSize size) => 1; }")]
    [InlineData("static class More { public static int $(this IHolder<int> host, GridSize size) => 1; }")]
    [InlineData("static class More { public static int $<T>(this T host, GridSize size) where T : Host<int> => 1; }")]
    [InlineData("class Last : Host<int>, IOther; static class More { public static int $(this IOther it, GridSize size) => 1; }")]
    [InlineData("class Last : Host<int>; class Other { public int Call() => $(1); }", true)]
    [InlineData("class Last : Host<int>; static class More { public static int $(this IOther it, GridSize size) => 1; }", true)]
    public void OptionalMembersGiveWayToSubclassesAndConstructedForms(string rest, bool isGenerated = false)
    {
        Assert.All(["Inspect", "PlanBlocks", "AnswerWindow"], name =>
        {
            var project = new Project($$"""
                {{Usings}} using static Tools;
                static class Tools { public static int {{name}}(int n) => n; }
                interface IHolder<T>;
                interface IOther;
                [GridLabeler(Neighborhood.Four)]
                partial class Host<T> : IHolder<T>
                {
                    [Seed] static bool? Sure(Cell p) => p.X == 0 ? p.Y > 3 : null;
                    [Pairwise] static ReadOnlySpan<int> Smooth => [0, 1, 1, 0];
                }
                {{rest.Replace("$", name, StringComparison.Ordinal)}}
                """);

            string solver = Assert.Single(project.Generate()).Value;

            Assert.Equal(isGenerated, Regex.IsMatch(solver, $@"public .* {name}\(Api"));
        });
    }

    [Theory]
    [InlineData("partial class Host { public int PlanBlocks = 1; public int AnswerWindow(object window) => PlanBlocks; $ }")]
    [InlineData("partial class Host(int PlanBlocks, int AnswerWindow) { public int Sum => PlanBlocks + AnswerWindow; $ }")]
    [InlineData("partial class Host : Base { public int Sum => PlanBlocks + AnswerWindow(null); $ }")]
    [InlineData("partial class PlanBlocks<AnswerWindow> { $ }")]
    public async Task TheMembersForBlocksGiveWayToTheUsersNames(string host)
    {
        var project = new Project($$"""
            {{Usings}}
            class Base { protected const int PlanBlocks = 1; protected static int AnswerWindow(object? window) => 2; }
            [GridLabeler(Neighborhood.Four)]
            {{host.Replace("$", "[Pairwise] static ReadOnlySpan<int> Repel => [1, 0, 0, 1];", StringComparison.Ordinal)}}
            """);

        await project.Build();

        Assert.DoesNotMatch("public .*(BlockPlan<|void AnswerWindow\\(Api)", Assert.Single(project.Generate()).Value);
    }

    [Theory]
    [InlineData("partial class")]
    [InlineData("partial struct")]
    [InlineData("readonly ref partial struct")]
    public async Task AMarkedMemberIsCalledAmongLookalikes(string kind)
    {
        string source = $$"""
            {{Usings}}
            {{Known.Attribute}}
            {{kind}} Host
            {
                [Seed] static bool? Sure(in Cell p) => {{Name}}.Seed(p);
                [Mask] bool Inside(Cell p) => {{Name}}.Inside(p);
                [Unary] int Data(ref readonly Cell p, in bool label) => {{Name}}.Unary(p, label);
                [Pairwise] int Edge(Cell p, Cell q, bool a, bool b) => {{Name}}.Pair(p, q, a, b);

                public static bool? Sure<T>(in T p) => throw new FormatException();
                public int Data(in Cell p, in bool label, int scale = 1) => throw new FormatException();
            }
            """;

        (await new Project(source, Harness("new Host()")).Build()).Run();
    }

    [Theory]
    [InlineData("public int Solve(GridSize size, Span<bool> labels, Action<double> progress, CancellationToken token) => 7;", "new Host().Solve(size, [], _ => { }, default)")]
    [InlineData("public int Solve(GridWorkspace space, Span<bool> labels, string progress, CancellationToken cancellation) => 7;", "new Host().Solve(shared, [], \"\", default)")]
    [InlineData("public int Solve(GridWorkspace space, Span<bool> labels, GridBox box, CancellationToken token = default) => 7;", "new Host().Solve(shared, [], new GridBox())")]
    [InlineData("public static int CreateWorkspace(GridSize size, int threads) => 7;", "Host.CreateWorkspace(size, 2)")]
    [InlineData("public static int CreateWorkspace(GridSize size, double scale, bool clear = true) => 7;", "Host.CreateWorkspace(size, 2)")]
    [InlineData("public static int WorkspaceBytes(in GridSize size, byte copies) => 7;", "Host.WorkspaceBytes(size, 2)")]
    [InlineData("public static int WorkspaceBytes(GridSize size, params int[] margins) => 7;", "Host.WorkspaceBytes(size, 2)")]
    [InlineData("public static int WorkspaceBytes(GridSize? size, int copies) => 7;", "Host.WorkspaceBytes(size, 2)")]
    [InlineData("public static int CreateWorkspace(ValueTuple<int, int> size, int copies) => 7;", "Host.CreateWorkspace(new(640, 480), 2)")]
    [InlineData("public static int WorkspaceBytes(int width, int height) => 7;", "Host.WorkspaceBytes(size, 2) > 7 ? Host.WorkspaceBytes(1, 2) : 0")]
    [InlineData("public static int WorkspaceBytes(GridSize size, string unit) => 7;", "Host.WorkspaceBytes(size, 2) > 7 ? Host.WorkspaceBytes(size, \"\") : 0")]
    [InlineData("", "Base.Inherited(Host.CreateWorkspace(size, 2L)) + Base.Inherited(Host.CreateWorkspace(size, 2)) - 7")]
    [InlineData("", "new Host().Solve(shared, new bool[35], default, default) == new Host().Solve(shared, new bool[35], default) ? 7 : 0")]
    public async Task AnOverloadOfTheUsersKeepsItsCalls(string member, string call)
    {
        string source = $$"""
            {{Usings}}
            class Base
            {
                public static int Inherited(int result) => result;
                {{(call.Contains("Base.", StringComparison.Ordinal) ? "public static int CreateWorkspace(GridSize size, long bytes) => 7;" : "")}}
            }
            {{Known.Attribute}} partial class Host : Base { {{Members}} {{member}} }
            public static class Harness
            {
                public static void Run()
                {
                    GridSize size = {{Name}}.Size;
                    using GridWorkspace shared = {{Name}}.Shared();
                    {{Name}}.AssertSolvedBy(false, labels => new Host().Solve(size, labels));
                    {{Name}}.AssertSolvedBy(false, labels => new Host().Solve(shared, labels));
                    if (({{call}}) != 7) throw new InvalidOperationException("Another overload was called.");
                }
            }
            """;

        (await new Project(source).Build()).Run();
    }
}
