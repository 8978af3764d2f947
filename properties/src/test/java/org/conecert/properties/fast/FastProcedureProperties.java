package org.conecert.properties.fast;

import java.util.Arrays;
import java.util.List;
import org.conecert.fast.paper.Scheme;
import org.conecert.laws.JordanAlgebra;
import org.conecert.laws.ProcedureLaws;
import org.conecert.laws.SearchProcedure;

class FastProcedureProperties implements ProcedureLaws {
    @Override
    public List<JordanAlgebra> algebras() {
        return FloatAlgebra.all(Twin.all("nonneg 6", "soc 4", "rsoc 3", "psd 3", "herm 3", "soc 3, nonneg 1"));
    }

    @Override
    public List<SearchProcedure> procedures(JordanAlgebra algebra) {
        FloatAlgebra fast = (FloatAlgebra) algebra;
        return Counterparts.variants(fast.twin()).stream()
                .flatMap(variant -> Arrays.stream(Scheme.values())
                        .<SearchProcedure>map(scheme -> new FloatProcedure(fast, scheme, variant)))
                .toList();
    }
}
