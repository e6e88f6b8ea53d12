using System.Reflection;
using MaxNorm.Generators.Analysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Analyzers.Tests;

/// <summary>Costs over data of every kind, to analyse and to run.</summary>
internal static class Costs
{
    public const string Data = """
        public static byte[] g = new byte[2], h = new byte[2];
        public static sbyte[] s = new sbyte[2];
        public static ushort[] w = new ushort[2];
        public static int[] n = new int[2];
        public static uint[] u = new uint[2];
        public static long[] l = new long[2];
        public static ulong[] ul = new ulong[2];
        public static float[] f = new float[2];
        public static double[] r = new double[2];
        public static byte level = 1;
        public static bool flag = true;
        """;

    public delegate double Cost(Cell p, Cell q, bool differ);

    public static Cell P { get; } = new(0, 0, 0, 0);

    public static Cell Q { get; } = new(1, 1, 0, 0);

    /// <summary>A labeler with these members, in which <c>g[p]</c> is short for <c>g[p.Index]</c>.</summary>
    public static string Labeler(string members) =>
        $"[GridLabeler(Neighborhood.Four)]\npublic partial class Labeler\n{{\n{Data}\n{SpellOut(members)}\n}}";

    public static string SpellOut(string code) =>
        code.Replace("[p]", "[p.Index]", StringComparison.Ordinal).Replace("[q]", "[q.Index]", StringComparison.Ordinal);

    /// <summary>A method whose cost of a cut is this expression, or what this block returns.</summary>
    public static string Method(string cost, string name = "M") =>
        $"[Pairwise] public static double {name}(Cell p, Cell q, bool differ) "
        + (cost.StartsWith("{ ", StringComparison.Ordinal) ? "{ if (!differ) return 0;" + cost[1..] : $"=> differ ? {cost} : 0.0;");

    public static Task Check(string cost, string helpers = "") => LabelerTest.Check(Labeler(Method(cost) + helpers));

    public static async Task<string> Message(string cost) => Assert.Single(await Compilations.Create(Labeler(Method(cost))).AnalyzeCosts()).GetMessage(null);

    public static Type Load(Compilation compilation)
    {
        using var image = new MemoryStream();
        Assert.Empty(compilation.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Take(3));
        return Assembly.Load(image.ToArray()).GetType("Labeler")!;
    }

    public static T[] Array<T>(this Type labeler, string name) => (T[])labeler.GetField(name)!.GetValue(null)!;

    public static Cost CostOf(this Type labeler, string name = "M") => labeler.GetMethod(name)!.CreateDelegate<Cost>();

    /// <summary>The cost methods of the first file, as the checks get them.</summary>
    public static IEnumerable<(MarkedMethod Cost, ControlFlowGraph Graph)> Read(Compilation compilation, CancellationToken cancellation)
    {
        var semantics = compilation.GetSemanticModel(compilation.SyntaxTrees.First());
        return
            from method in semantics.SyntaxTree.GetRoot(cancellation).DescendantNodes().OfType<MethodDeclarationSyntax>()
            let body = (IMethodBodyOperation)semantics.GetOperation(method, cancellation)!
            let cost = MarkedMethod.OfCost(semantics.GetDeclaredSymbol(method, cancellation)!, body, cancellation)
            where cost is not null
            select (cost, ControlFlowGraph.Create(body, cancellation));
    }
}
