namespace MaxNorm.Analyzers.Tests;

/// <summary>Writes random, well-typed C# over the data of <see cref="Costs"/>.</summary>
internal sealed class RandomExpressions(int seed)
{
    private static readonly Dictionary<string, string> Leaves = new()
    {
        ["byte"] = "g[p];g[q];h[p];level",
        ["sbyte"] = "s[p];s[q]",
        ["ushort"] = "w[p];w[q]",
        ["int"] = "x;x;g[p];g[q];g[p];g[q];s[p];w[p];n[p];Step(p, q);#0;#1;#2;#-3;#100;#255;#256;#int.MaxValue;#int.MinValue",
        ["uint"] = "u[p];u[q];(uint)g[p];#1u;#uint.MaxValue",
        ["long"] = "l[p];(long)n[p];(long)u[q];(long)g[p];#-7L;#long.MaxValue;#long.MinValue;#(1L << 53) + 1",
        ["ulong"] = "ul[p];(ulong)w[p];#3ul;#ulong.MaxValue;#1ul << 63",
        ["nint"] = "(nint)n[p];(nint)g[q]",
        ["float"] = "y;f[p];(float)g[p];(float)s[q];#0f;#-0f;#0.1f;#16777216f;#float.MaxValue;#float.NegativeInfinity",
        ["double"] = "r[p];(double)g[q];(double)s[p];#0.0;#-2.5;#255.5;#1e300;#double.PositiveInfinity;#double.NaN",
    };

    private static readonly string[] Wide = ["int", "int", "int", "uint", "long", "ulong", "nint", "float", "double"];

    private readonly Random random = new(seed);

    public static string Helpers => "static int Step(Cell p, Cell q) => g[p] - g[q];\n";

    public string Body()
    {
        string type = Pick(Wide);
        return $"{{ int x = g[p], intK; float y = s[p], floatK; byte c = g[q]; uint uintK; long longK; ulong ulongK; double doubleK; "
            + $"{Statement()} {Statement()} return {Of(type, random.Next(1, 4))}; }}";
    }

    /// <summary>An <c>int</c> that depends on <c>g[p]</c> and <c>g[q]</c> alone, and never throws.</summary>
    public string OfTwoBytes(int depth) => depth == 0 ? Pick("g[p];g[q]") : Pick(
        () => $"({OfTwoBytes(depth - 1)} {Pick("+;-;-")} {OfTwoBytes(random.Next(depth))})",
        () => $"({OfTwoBytes(depth - 1)} {Pick("+ 1;- 1;* 2;/ 2;/ 3;>> 1;% 200;& 127")})",
        () => $"({Pick("255;256;128")} - {OfTwoBytes(depth - 1)})",
        () => $"Math.Abs({OfTwoBytes(depth - 1)})",
        () => $"int.{Pick("Min;Max")}({OfTwoBytes(depth - 1)}, {Pick("0;255;g[p];g[q]")})",
        () => $"(g[p] {Pick("<;>=;==")} {Pick("g[q];128")} ? {OfTwoBytes(depth - 1)} : {OfTwoBytes(depth - 1)})");

    private string Statement() => Pick(
        () => "",
        () => $"x {Pick("=;+=;*=;&=")} {Of("int", 1)};",
        () => $"y {Pick("=;-=;/=")} {Of("float", 1)};",
        () => $"{Pick("c += g[p];c -= 3;c *= c;c++;c <<= 1")}; x = c;",
        () => Pick(["(y, x) = (x, c);", "{ var t = (n[p], c); (y, x) = t; }", "g[x++ & 1] += 1;"]),
        () => $"if ({Condition(1)}) return {Pick("x;y;c;g[p];f[p]")};");

    private string Of(string type, int depth)
    {
        // A constant, marked #, is assigned on its way, so that the compiler neither folds nor rejects what is done with it.
        if (depth == 0)
            return $"({type})({Pick(Leaves[type]).Replace("#", type + "K = ", StringComparison.Ordinal)})";

        string Next() => Of(type, random.Next(2) == 0 ? depth - 1 : random.Next(depth));
        bool isFloating = type is "float" or "double";
        string math = type == "float" ? Pick("MathF;float") : Pick("Math;" + type);
        return Pick(
            () => $"({Next()} {Pick("+;-;*;/;%")} {Next()})",
            () => $"({Next()} {Pick(isFloating ? "+;-;*;/" : "&;|;^;/")} {Next()})",
            () => isFloating ? $"{math}.{Pick("Sqrt;Exp;Log;Log2;Log10;Floor;Ceiling;Round;Truncate;Sin;Tanh")}({Next()})" : $"({Next()} {Pick("<<;>>;>>>")} {Pick("1;8;31;33;x")})",
            () => isFloating ? $"{math}.Pow({Next()}, {Pick("2;3;0.5f;-1;0;y")})" : $"(~{Next()})",
            () => type[0] == 'u' ? Next() : Pick(() => $"{math}.Abs({Next()})", () => $"(-{Next()})", () => $"({type})Math.Sign({Next()})"),
            () => $"({type})({Pick("x * x;-x * x;y * y;-y * y;x - x;-n[p] * n[p]")})",
            () => $"{math}.{Pick("Min;Max")}({Next()}, {Next()})",
            () => $"{type}.Clamp({Next()}, {Of(type, 0)}, {Of(type, 0)})",
            () => $"({type})({Pick([.. Leaves.Keys])})({Of(Pick(Wide), depth - 1)})",
            () => $"({Condition(depth - 1)} ? {Next()} : {Next()})");
    }

    private string Condition(int depth) => Pick(
        () => Comparison(Pick(Wide), depth),
        () => $"{Pick("x;y;g[p];f[p];s[p]")} {Pick("<;<=;>;>=;==;!=")} {Pick("0;1;100;255;g[q];f[q];0.5")}",
        () => $"{Pick("x;y;g[p];f[p]")} is {Pick("> 100;not 0;>= 1 and < 100;< 1 or > 200;not (<= 100)")}",
        () => depth == 0 ? "flag" : $"!({Condition(0)}) {Pick("&&;||;&;|;^")} ({Condition(0)})");

    private string Comparison(string type, int depth) => $"{Of(type, depth)} {Pick("<;<=;>;>=;==;!=")} {Of(type, 0)}";

    private string Pick(params Func<string>[] choices) => choices[random.Next(choices.Length)]();

    private string Pick(string[] choices) => choices[random.Next(choices.Length)];

    private string Pick(string choices) => Pick(choices.Split(';'));
}
