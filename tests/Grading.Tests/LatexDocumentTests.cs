using Resolver.Grading.Submissions.Documents;

namespace Resolver.Grading.Tests;

public sealed class LatexDocumentTests
{
    private const string Preamble = """
        \documentclass{article} % 100% mine
        \usepackage{amsmath}\title{Logic}\geometry{margin=1in}
        \newcommand{\imp}{\rightarrow}\newcommand\pair[2][a]{\langle#1,#2\rangle}\def\no#1{\neg#1}
        \DeclareMathOperator{\Man}{Man}\let\oldall\forall\renewcommand{\forall}{\oldall\,}
        \pdfstringdefDisableCommands{\renewcommand{\sout}{}}
        \newtheorem{ex}{Exercise}\newcounter{task}
        \newcommand{\task}{\stepcounter{task}\section*{Task \thetask}}
        \newenvironment{prob}[2][Problem]{\begin{trivlist}
          \item[\hskip \labelsep {\bfseries #1}\hskip \labelsep {\bfseries #2.}]}{\end{trivlist}}
        """;

    [Theory]
    [InlineData(@"\maketitle\section*{Exercise 1} $\no{p} \imp \pair{b} \pair[c]{d}$ % or q",
        "## Exercise 1\n¬p → ⟨a,b⟩ ⟨c,d⟩")]
    [InlineData(@"\(\forall x \Man(x)\)", "∀ x Man(x)")]
    [InlineData(@"\section{Proofs}\subsection{}\section{Exercise 5}", "## 1 Proofs\n## 1.1\n## Exercise 5")]
    [InlineData(@"\task p \task q", "## Task 1\np\n## Task 2\nq")]
    [InlineData(@"\begin{ex} p \end{ex}\begin{ex}[7] q \end{ex}\begin{prob}{3} r \end{prob}",
        "## Exercise 1\np\n## Exercise 7\nq\nProblem 3. r")]
    [InlineData("They cannot\nbe \\emph{unified}.\n\nN\\'u\\\\ 5\\%", "They cannot be unified.\nNu\u0301\n5%")]
    [InlineData(@"\begin{enumerate}\item p \begin{enumerate}\item q \item[x)] r \item s\end{enumerate}"
        + @"\setcounter{enumi}{4}\item t\end{enumerate}", "1. p\n(a) q\nx) r\n(b) s\n5. t")]
    [InlineData(@"\begin{enumerate}[label=\textbf{C\arabic*:}, start=3]\item\label{a} p \item by \ref{a}\end{enumerate}"
        + @"\begin{enumerate}[(i)]\item q\end{enumerate}\begin{itemize}\item r\end{itemize}",
        "C3: p\nC4: by C3\n(i) q\nr")]
    [InlineData(@"\renewcommand{\labelenumi}{\Alph{enumi})}\begin{enumerate}\item p\end{enumerate}", "A) p")]
    [InlineData(@"\begin{questions}\question[5] p \question\begin{parts}\part[2] \begin{solution}q\end{solution}"
        + @"\part r\end{parts}\end{questions}", "## 1\np\n## 2\n(a) q\n(b) r")]
    [InlineData("so \\[p\n\\lor q\\] \\begin{align*} p &\\equiv q \\\\ &\\equiv r \\end{align*}",
        "so\np ∨ q\np ≡ q\n≡ r")]
    [InlineData(@"\begin{tabular}{|c|c|}\hline $p$ & $\neg p$ \\ \hline T & \textbf{F} \\ \hline\end{tabular}",
        "p | ¬p\nT | F")]
    [InlineData("\\begin{lstlisting}[language=Prolog]\np(X) :- % \\imp\n  \\+ q(_).\n\\end{lstlisting} \\verb|~p % {|",
        "p(X) :- % \\imp\n  \\+ q(_).\n~p % {")]
    [InlineData(@"\sout{$p$} $q$ \iffalse r \fi", "q [struck-through text]")]
    [InlineData(@"\includegraphics[width=2cm]{tree}\input{more}", "\uFFFC\uFFFC [parts from other files] [pictures]")]
    [InlineData(@"$~p \lor q$", "\uFFFCp ∨ q [tildes that LaTeX shows as spaces]")]
    [InlineData(@"\maybe{p} \begin{fitch}q\end{fitch}", "\\maybe{p}\n\\begin{fitch}\nq")]
    public void Text_is_read_as_it_would_be_typeset(string body, string text) =>
        Read($"{Preamble}\\begin{{document}}\n{body}\n\\end{{document}}\n").ShouldBe(text);

    [Fact]
    public void A_fragment_keeps_its_lines() =>
        Read("Exercise 1\n$p \\land\nq$\nExercise 2\n").ShouldBe("Exercise 1\np ∧ q\nExercise 2");

    [Theory]
    [InlineData(@"\section*{1} $p \section*{2} $q$")]
    [InlineData(@"\section*{1} p \label{a \section*{2} q")]
    public void A_heading_is_not_swallowed_in_silence(string latex) => Read(latex).ShouldContain("never closed");

    [Theory]
    [InlineData(@"\def\a{\a}\a", "never ends")]
    [InlineData(@"\def\a#1{#1#1#1#1#1#1#1#1}\a{\a{\a{\a{\a{\a{\a{\a{\a{p}}}}}}}}}", "too much text")]
    [InlineData(@"\renewcommand{\thesection}{\thesection}\section{}", "nested too deeply")]
    public void Macros_have_limits(string latex, string cause) =>
        Should.Throw<InputException>(() => Read(latex)).Diagnostic.Message.ShouldContain(cause);

    private static string Read(string latex) => Files.Outline(omissions => LatexDocument.Read(latex, omissions));
}
